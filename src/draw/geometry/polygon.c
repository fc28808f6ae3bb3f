/* The polygon on the sides of a station's ports. */
#include "draw/geometry/hub.h"

/* In line widths. */
#define ROUNDING 0.45
#define END_DEPTH 0.7

static int
compare_points (gconstpointer a, gconstpointer b)
{
  const UcPoint *p = a, *q = b;
  return p->x != q->x ? (p->x > q->x) - (p->x < q->x) : (p->y > q->y) - (p->y < q->y);
}

static gboolean
turns_right (UcPoint a, UcPoint b, UcPoint c)
{
  return uc_point_cross (uc_point_sub (b, a), uc_point_sub (c, b)) > 1e-6;
}

/* Andrew's monotone chain. The clockwise hull goes after the points; returns its length. */
static guint
add_hull (GArray *points)
{
  guint n = points->len, length = 0;

  g_array_sort (points, compare_points);
  g_array_set_size (points, 3 * n);
  UcPoint *sorted = &g_array_index (points, UcPoint, 0), *hull = sorted + n;
  for (guint half = 0; half < 2; half++) {
    guint floor = length + 2;
    for (guint i = 0; i < n; i++) {
      UcPoint point = sorted[half ? n - 1 - i : i];
      while (length >= floor && !turns_right (hull[length - 2], hull[length - 1], point))
        length--;
      hull[length++] = point;
    }
    length--;
  }
  return length;
}

static void
add_side (GArray *points, const UcJoint *middle, double half)
{
  UcPoint ends[2] = { uc_joint_beside (middle, -half), uc_joint_beside (middle, half) };
  g_array_append_vals (points, ends, 2);
}

UcPath
uc_hub_lay_polygon (UcHub *hub, double radius)
{
  UcPlan *plan = hub->plan;
  double width = plan->metrics.line_width, rounding = ROUNDING * width;

  g_array_set_size (hub->points, 0);
  for (guint clock = 0; clock < hub->degree; clock++) {
    const UcPortPlan *port = &plan->ports[uc_hub_port (hub, clock)];
    UcJoint side = port->mouth;
    side.at = uc_point_along (side.at, side.tangent, -rounding);
    add_side (hub->points, &side, port->half + radius - rounding);
  }
  /* Where all ports lie to one side, the turns swing out behind them. */
  for (guint i = 0; i < hub->n_bends; i++) {
    UcBend *bend = &hub->bends[i];
    bend->stop = uc_spine_sample (&bend->spine, uc_spine_length (&bend->spine) / 2);
    add_side (hub->points, &bend->stop,
              (bend->ribbon->high - bend->ribbon->low) / 2 + radius - rounding);
  }
  uc_hub_list_turn_stops (hub);
  for (guint s = uc_hub_first_slot (hub); hub->has_ends && s != UC_NONE;
       s = uc_hub_next_slot (hub, s))
    if (uc_network_is_end (plan->network, s))
      uc_hub_add_stop (hub, s, uc_hub_draw_end (hub, s, END_DEPTH * width, NULL));

  guint n_points = hub->points->len, n_corners = add_hull (hub->points);
  const UcPoint *corners = &g_array_index (hub->points, UcPoint, n_points);
  uc_path_add_rounded (&plan->scratch, corners, n_corners, rounding);
  UcBox box = uc_path_bounds (&plan->scratch);
  UcPath outline = uc_plan_keep (plan);
  if (!uc_path_contains (&outline, hub->at))
    plan->store->geometry.stations[hub->station].at = uc_point_lerp (box.low, box.high, 0.5);
  return outline;
}
