/* The polygon on the sides of a station's ports.
 *
 * It has a side square to each port, and in a wide gap between ports further sides at right angles
 * to these. Each is pushed in until it touches the lines, so no edge lies at an arbitrary slant.
 * A corner that would stick far out is cut off. */
#include "draw/geometry/hub.h"

/* In line widths. */
#define ROUNDING 0.75
#define LEAST_CHAMFER 1.35
#define END_DEPTH 0.9

/* Cosines: ports this near share a side, and sides this far apart need another between them. */
#define ONE_SIDE 0.94
#define WIDE_GAP (-0.35)
#define SHARP_CORNER 0.35

static void
add_port_sides (UcPolygon *polygon, const UcHub *hub)
{
  for (guint clock = 0; clock < hub->degree; clock++) {
    const UcPortPlan *port = &hub->plan->ports[uc_plan_port_at (hub->plan, hub->station, clock)];
    UcPolygonSide side = { port->mouth.tangent, port->half, -INFINITY };
    guint same = 0;
    while (same < polygon->n_sides &&
           uc_point_dot (polygon->sides[same].normal, side.normal) < ONE_SIDE)
      same++;
    if (same == polygon->n_sides && same < UC_MAX_SIDES - 4)
      polygon->sides[polygon->n_sides++] = side;
    else if (same < polygon->n_sides && side.weight > polygon->sides[same].weight)
      polygon->sides[same] = side;
  }
}

static int
compare_sides (const void *a, const void *b)
{
  double difference = uc_bearing (((const UcPolygonSide *) a)->normal) -
                      uc_bearing (((const UcPolygonSide *) b)->normal);
  return (difference > 0) - (difference < 0);
}

static UcPolygonSide *
side_after (UcPolygon *polygon, guint index)
{
  return &polygon->sides[(index + 1) % polygon->n_sides];
}

static void
insert_after (UcPolygon *polygon, guint index, UcPolygonSide added)
{
  UcPolygonSide *place = &polygon->sides[index + 1];

  memmove (place + 1, place, (polygon->n_sides++ - index - 1) * sizeof *place);
  *place = added;
}

static void
close_gaps (UcPolygon *polygon)
{
  qsort (polygon->sides, polygon->n_sides, sizeof (UcPolygonSide), compare_sides);
  for (guint i = 0; i < polygon->n_sides && polygon->n_sides < UC_MAX_SIDES;) {
    UcPolygonSide *side = &polygon->sides[i], next = *side_after (polygon, i);
    if (uc_point_dot (side->normal, next.normal) > WIDE_GAP &&
        uc_point_cross (side->normal, next.normal) > 0) {
      i++;
      continue;
    }
    UcPolygonSide added = side->weight >= next.weight ? *side : next;
    added.normal =
        uc_point_scale (uc_point_right (added.normal), side->weight >= next.weight ? 1 : -1);
    insert_after (polygon, i, added);
  }
}

static void
add_chamfers (UcPolygon *polygon)
{
  for (guint i = 0; i < polygon->n_sides && polygon->n_sides < UC_MAX_SIDES; i++) {
    UcPoint before = polygon->sides[i].normal, after = side_after (polygon, i)->normal;
    if (uc_point_dot (before, after) < SHARP_CORNER)
      insert_after (
          polygon, i++,
          (UcPolygonSide){ uc_point_unit (uc_point_add (before, after)), 0, -INFINITY, TRUE });
  }
}

/* Where two sides meet, from the station. */
static UcPoint
meeting_point (const UcPolygonSide *side, const UcPolygonSide *next)
{
  double along = (next->distance - side->distance * uc_point_dot (side->normal, next->normal)) /
                 MAX (uc_point_cross (side->normal, next->normal), 1e-6);

  return uc_point_along (uc_point_scale (side->normal, side->distance),
                         uc_point_right (side->normal), along);
}

static void
drop_shallow_chamfers (UcPolygon *polygon, double least)
{
  for (guint i = polygon->n_sides - 1; i > 0; i--) {
    UcPolygonSide *side = &polygon->sides[i];
    if (side->is_chamfer && uc_point_dot (meeting_point (side - 1, side_after (polygon, i)),
                                          side->normal) < side->distance + least)
      memmove (side, side + 1, (--polygon->n_sides - i) * sizeof *side);
  }
}

/* Pushes the sides out around a stretch square to a joint, @half long on either side of it. */
static void
enclose (UcPolygon *polygon, UcPoint centre, const UcJoint *joint, double half)
{
  for (guint i = 0; i < polygon->n_sides; i++) {
    UcPolygonSide *side = &polygon->sides[i];
    double distance = uc_point_dot (uc_point_sub (joint->at, centre), side->normal) +
                      half * fabs (uc_point_cross (joint->tangent, side->normal));
    side->distance = MAX (side->distance, distance);
  }
}

static guint
list_corners (UcPolygon *polygon, UcPoint centre, UcPoint *corners)
{
  guint n_corners = 0;

  for (guint i = 0; i < polygon->n_sides; i++) {
    UcPoint corner =
        uc_point_add (centre, meeting_point (&polygon->sides[i], side_after (polygon, i)));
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
  UcPolygon *polygon = &hub->polygon;
  UcPoint corners[UC_MAX_SIDES];

  polygon->n_sides = 0;
  add_port_sides (polygon, hub);
  close_gaps (polygon);
  add_chamfers (polygon);
  for (guint clock = 0; clock < hub->degree; clock++) {
    const UcPortPlan *port = &plan->ports[uc_hub_port (hub, clock)];
    UcJoint side = port->mouth;
    side.at = uc_point_along (side.at, side.tangent, -rounding);
    enclose (polygon, hub->at, &side, port->half + radius - rounding);
  }
  /* Where all ports lie to one side, the turns swing out behind them. */
  for (guint i = 0; i < hub->n_bends; i++) {
    UcBend *bend = &hub->bends[i];
    double length = uc_spine_length (&bend->spine), depth = MIN (END_DEPTH * width, length / 2);
    gboolean first =
        plan->ports[bend->ribbon->ports[0]].half >= plan->ports[bend->ribbon->ports[1]].half;
    /* Just inside a side, where no turns cross. */
    bend->stop = uc_spine_sample (&bend->spine, first ? depth : length - depth);
    for (guint quarter = 1; quarter < 4; quarter++) {
      UcJoint joint = uc_spine_sample (&bend->spine, length * quarter / 4);
      enclose (polygon, hub->at, &joint,
               (bend->ribbon->high - bend->ribbon->low) / 2 + radius - rounding);
    }
  }
  drop_shallow_chamfers (polygon, LEAST_CHAMFER * width);
  uc_hub_list_turn_stops (hub);
  for (guint s = uc_hub_first_slot (hub); hub->has_ends && s != UC_NONE;
       s = uc_hub_next_slot (hub, s))
    if (uc_network_is_end (plan->network, s))
      uc_hub_add_stop (hub, s, uc_hub_draw_end (hub, s, END_DEPTH * width, NULL));

  guint n_corners = list_corners (polygon, hub->at, corners);
  UcPoint middle = { 0, 0 };
  for (guint i = 0; i < n_corners; i++)
    middle = uc_point_lerp (middle, corners[i], 1.0 / (i + 1));
  plan->store->geometry.stations[hub->station].at = middle;
  uc_path_add_rounded (&plan->scratch, corners, n_corners, rounding);
  return uc_plan_keep (plan);
}

UcPoint
uc_hub_exit (const UcHub *hub, guint slot)
{
  const UcPlan *plan = hub->plan;
  UcPoint mouth = uc_plan_mouth_point (plan, slot), offset = uc_point_sub (mouth, hub->at);
  UcPoint out = plan->ports[plan->network->slots[slot].port].mouth.tangent;
  double nearest = INFINITY;

  for (guint i = 0; i < hub->polygon.n_sides; i++) {
    const UcPolygonSide *side = &hub->polygon.sides[i];
    double speed = uc_point_dot (out, side->normal);
    double gap =
        side->distance + ROUNDING * plan->metrics.line_width - uc_point_dot (offset, side->normal);
    if (speed > 0.1)
      nearest = MIN (nearest, gap / speed);
  }
  return nearest > 1e-3 && isfinite (nearest) ? uc_point_along (mouth, out, nearest) : mouth;
}
