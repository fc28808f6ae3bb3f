/* The polygon on the sides of a station's ports.
 *
 * It has a side square to each port, and in a wide gap between ports further sides at right angles
 * to these. Each is pushed in until it touches the lines, so no edge lies at an arbitrary slant. */
#include "draw/geometry/hub.h"

/* In line widths. */
#define ROUNDING 0.4
#define END_DEPTH 0.9

/* Cosines: ports this near share a side, and sides this far apart need another between them. */
#define ONE_SIDE 0.94
#define WIDE_GAP (-0.35)
/* Sides are 20° or more apart. */
#define MAX_SIDES 24

typedef struct {
  UcPoint normal;
  double weight;   /* The width of its port. */
  double distance; /* From the station. */
} Side;

typedef struct {
  Side sides[MAX_SIDES];
  guint n_sides;
} Polygon;

static void
add_port_sides (Polygon *polygon, const UcHub *hub)
{
  for (guint clock = 0; clock < hub->degree; clock++) {
    const UcPortPlan *port = &hub->plan->ports[uc_plan_port_at (hub->plan, hub->station, clock)];
    Side side = { port->mouth.tangent, port->half, -INFINITY };
    guint same = 0;
    while (same < polygon->n_sides &&
           uc_point_dot (polygon->sides[same].normal, side.normal) < ONE_SIDE)
      same++;
    if (same == polygon->n_sides && same < MAX_SIDES - 4)
      polygon->sides[polygon->n_sides++] = side;
    else if (same < polygon->n_sides && side.weight > polygon->sides[same].weight)
      polygon->sides[same] = side;
  }
}

static int
compare_sides (const void *a, const void *b)
{
  double difference =
      uc_bearing (((const Side *) a)->normal) - uc_bearing (((const Side *) b)->normal);
  return (difference > 0) - (difference < 0);
}

static void
close_gaps (Polygon *polygon)
{
  qsort (polygon->sides, polygon->n_sides, sizeof (Side), compare_sides);
  for (guint i = 0; i < polygon->n_sides && polygon->n_sides < MAX_SIDES;) {
    Side *side = &polygon->sides[i], next = polygon->sides[(i + 1) % polygon->n_sides];
    if (uc_point_dot (side->normal, next.normal) > WIDE_GAP &&
        uc_point_cross (side->normal, next.normal) > 0) {
      i++;
      continue;
    }
    Side added = side->weight >= next.weight ? *side : next;
    added.normal =
        uc_point_scale (uc_point_right (added.normal), side->weight >= next.weight ? 1 : -1);
    memmove (side + 2, side + 1, (polygon->n_sides++ - i - 1) * sizeof (Side));
    side[1] = added;
  }
}

/* Pushes the sides out around a stretch square to a joint, @half long on either side of it. */
static void
enclose (Polygon *polygon, UcPoint centre, const UcJoint *joint, double half)
{
  for (guint i = 0; i < polygon->n_sides; i++) {
    Side *side = &polygon->sides[i];
    double distance = uc_point_dot (uc_point_sub (joint->at, centre), side->normal) +
                      half * fabs (uc_point_cross (joint->tangent, side->normal));
    side->distance = MAX (side->distance, distance);
  }
}

static guint
list_corners (const Polygon *polygon, UcPoint centre, UcPoint *corners)
{
  guint n_corners = 0;

  for (guint i = 0; i < polygon->n_sides; i++) {
    const Side *side = &polygon->sides[i], *next = &polygon->sides[(i + 1) % polygon->n_sides];
    double along = (next->distance - side->distance * uc_point_dot (side->normal, next->normal)) /
                   MAX (uc_point_cross (side->normal, next->normal), 1e-6);
    UcPoint corner = uc_point_along (uc_point_along (centre, side->normal, side->distance),
                                     uc_point_right (side->normal), along);
    if (n_corners == 0 || (uc_point_distance (corner, corners[n_corners - 1]) > 1e-3 &&
                           uc_point_distance (corner, corners[0]) > 1e-3))
      corners[n_corners++] = corner;
  }
  return n_corners;
}

UcPath
uc_hub_lay_polygon (UcHub *hub, double radius)
{
  UcPlan *plan = hub->plan;
  double width = plan->metrics.line_width, rounding = ROUNDING * width;
  Polygon polygon = { .n_sides = 0 };
  UcPoint corners[MAX_SIDES];

  add_port_sides (&polygon, hub);
  close_gaps (&polygon);
  for (guint clock = 0; clock < hub->degree; clock++) {
    const UcPortPlan *port = &plan->ports[uc_hub_port (hub, clock)];
    UcJoint side = port->mouth;
    side.at = uc_point_along (side.at, side.tangent, -rounding);
    enclose (&polygon, hub->at, &side, port->half + radius - rounding);
  }
  /* Where all ports lie to one side, the turns swing out behind them. */
  for (guint i = 0; i < hub->n_bends; i++) {
    UcBend *bend = &hub->bends[i];
    double length = uc_spine_length (&bend->spine), depth = MIN (END_DEPTH * width, length / 2);
    UcJoint middle = uc_spine_sample (&bend->spine, length / 2);
    gboolean first =
        plan->ports[bend->ribbon->ports[0]].half >= plan->ports[bend->ribbon->ports[1]].half;
    /* Just inside a side, where no turns cross. */
    bend->stop = uc_spine_sample (&bend->spine, first ? depth : length - depth);
    enclose (&polygon, hub->at, &middle,
             (bend->ribbon->high - bend->ribbon->low) / 2 + radius - rounding);
  }
  uc_hub_list_turn_stops (hub);
  for (guint s = uc_hub_first_slot (hub); hub->has_ends && s != UC_NONE;
       s = uc_hub_next_slot (hub, s))
    if (uc_network_is_end (plan->network, s))
      uc_hub_add_stop (hub, s, uc_hub_draw_end (hub, s, END_DEPTH * width, NULL));

  guint n_corners = list_corners (&polygon, hub->at, corners);
  UcPoint middle = { 0, 0 };
  for (guint i = 0; i < n_corners; i++)
    middle = uc_point_lerp (middle, corners[i], 1.0 / (i + 1));
  plan->store->geometry.stations[hub->station].at = middle;
  uc_path_add_rounded (&plan->scratch, corners, n_corners, rounding);
  return uc_plan_keep (plan);
}
