#include "draw/geometry/course.h"

/* The unit setback of a bend of 45°. */
#define EIGHTH_TURN 0.4142

typedef struct {
  UcPoint at;
  UcPoint onwards; /* The direction and the length of the leg that follows. */
  double length;
  UcDemand setback;
} Corner;

static Corner *
corner_at (const GArray *corners, guint index)
{
  return &g_array_index (corners, Corner, index);
}

UcCourse
uc_course_new (void)
{
  return (UcCourse){ g_array_new (FALSE, FALSE, sizeof (Corner)),
                     g_array_new (FALSE, FALSE, sizeof (UcJoint)) };
}

void
uc_course_clear (UcCourse *course)
{
  g_array_unref (course->corners);
  g_array_unref (course->joints);
}

UcDemand
uc_course_setback (const UcMetrics *metrics, double unit, double half, double radius)
{
  double width = metrics->line_width, least = MAX (radius, 0.02 * width);
  double need = half * unit + MIN (least, 0.6 * width) * unit;
  /* A sharp bend is drawn tighter, or it would cut off too much of the corner. */
  double setback = MIN (unit, 1 + (unit - 1) / 4);

  /* These bends sample a curve rather than make a corner, so they are drawn out into one. */
  if (metrics->geographic) {
    need = MAX (need, half * unit + MIN (least, 1.6 * width) * MIN (unit, 1));
    setback = MIN (2.2 * sqrt (unit), 1.4 + MAX (unit - 1, 0) / 4);
  } else if (unit < EIGHTH_TURN) {
    setback += MIN (2.2 * sqrt (unit), 4 * (EIGHTH_TURN - unit));
  }
  return (UcDemand){ need, MAX (need, half * unit + least * setback) };
}

/* How far a track's spine lies from its path, a share of the way along, where it heads in a given
 * direction. */
static UcPoint
displacement (const UcPlan *plan, guint index, double share, UcPoint direction)
{
  const UcTrack *track = uc_map_track (plan->network->map, index);
  const UcPortPlan *from = &plan->ports[2 * index], *to = from + 1;
  double shift = (from->shift - from->skew) * (1 - share) - (to->shift - to->skew) * share;

  return uc_point_along (uc_point_lerp (plan->nudges[track->from], plan->nudges[track->to], share),
                         uc_point_right (direction), shift);
}

/* How to move a corner so that its legs keep their directions when they move by @moves. Where the
 * corner would slide far for that, it moves by @otherwise. */
static UcPoint
move_corner (const UcPoint legs[2], const UcPoint moves[2], UcPoint otherwise)
{
  double area = uc_point_cross (legs[0], legs[1]);
  UcPoint difference = uc_point_sub (moves[1], moves[0]);

  if (fabs (area) <= 0.45 * uc_point_length (legs[0]) * uc_point_length (legs[1]))
    return otherwise;
  double slide = uc_point_cross (difference, legs[1]) / area;
  if (fabs (slide) > 0.45 || fabs (uc_point_cross (difference, legs[0]) / area) > 0.45)
    return otherwise;
  return uc_point_along (moves[0], legs[0], slide);
}

static void
add_corner (GArray *corners, guint index, UcPoint at)
{
  Corner corner = { at };
  g_array_insert_val (corners, index, corner);
}

static void
list_corners (GArray *corners, const UcPlan *plan, guint index)
{
  const UcMap *map = plan->network->map;
  const UcTrack *track = uc_map_track (map, index);
  UcPoint first = displacement (plan, index, 0, plan->ports[2 * index].direction);
  UcPoint last =
      displacement (plan, index, 1, uc_point_scale (plan->ports[2 * index + 1].direction, -1));
  guint n_bends = track->via->len;
  double along = 0;

  g_array_set_size (corners, n_bends + 2);
  guint n_corners = 1;
  corner_at (corners, 0)->at = uc_point_add (uc_track_point (map, track, 0), first);
  for (guint i = 1; i <= n_bends; i++) {
    UcPoint at = uc_track_point (map, track, i);
    UcPoint legs[2] = { uc_point_sub (at, uc_track_point (map, track, i - 1)),
                        uc_point_sub (uc_track_point (map, track, i + 1), at) };
    UcPoint ways[2] = { uc_point_unit (legs[0]), uc_point_unit (legs[1]) };
    UcPoint moves[2] = { displacement (plan, index, (i - 1.0) / n_bends, ways[0]),
                         displacement (plan, index, (double) i / n_bends, ways[1]) };
    along += uc_point_length (legs[0]);
    if (MIN (along, plan->lengths[index] - along) <= uc_plan_dead_zone (plan, 2 * index))
      continue;
    UcPoint move = displacement (plan, index, along / MAX (plan->lengths[index], 1e-9),
                                 uc_point_lerp (ways[0], ways[1], 0.5));
    corner_at (corners, n_corners++)->at = uc_point_add (at, move_corner (legs, moves, move));
  }
  g_array_set_size (corners, n_corners + 1);
  corner_at (corners, n_corners)->at =
      uc_point_add (uc_track_point (map, track, n_bends + 1), last);
}

/* Adds the corners that lead a track out at its port's set angle and round on to its path. */
static void
add_lead (GArray *corners, const UcPlan *plan, guint index)
{
  const UcPortPlan *port = &plan->ports[index];
  gboolean at_end = index & 1;
  UcPoint start = corner_at (corners, at_end ? corners->len - 1 : 0)->at, leg;
  double radius = port->half + MAX (plan->metrics.corner_radius, plan->metrics.pitch);

  double reach = MIN (port->reach.want, plan->lengths[uc_port_track (index)] / 3);

  /* A bend just outside the station leaves no room to curve. */
  for (;;) {
    guint next = at_end ? corners->len - 2 : 1;
    leg = uc_point_sub (corner_at (corners, next)->at, start);
    if (corners->len == 2 || uc_point_length (leg) > reach + radius)
      break;
    g_array_remove_index (corners, next);
  }
  double length = uc_point_length (leg),
         cosine = uc_point_dot (uc_point_unit (leg), port->direction);
  double unit = MIN (uc_unit_setback (port->direction, uc_point_unit (leg)) * 1.5, 1.5);
  double lead = reach + radius * unit;
  if (cosine > 0.7)
    lead = CLAMP (lead, MIN (length / 4, 3 * radius), length * 0.4);
  else if (cosine > 0)
    lead = MIN (lead, length * 0.6);

  UcPoint corner = uc_point_along (start, port->direction, lead);
  add_corner (corners, at_end ? corners->len - 1 : 1, corner);
  if (cosine < -0.2) {
    double aside = copysign (2 * radius, uc_point_cross (port->direction, leg));
    add_corner (corners, at_end ? corners->len - 2 : 2,
                uc_point_along (corner, uc_point_right (port->direction), aside));
  }
}

/* Works out the leg after a corner, and the setback of the corner itself. */
static void
measure_corner (GArray *corners, guint index, const UcMetrics *metrics, double half, double radius)
{
  Corner *corner = corner_at (corners, index);

  corner->setback = (UcDemand){ 0, 0 };
  if (index + 1 == corners->len)
    return;
  UcPoint leg = uc_point_sub (corner[1].at, corner->at);
  corner->length = uc_point_length (leg);
  corner->onwards = uc_point_unit (leg);
  if (index > 0)
    corner->setback = uc_course_setback (
        metrics, uc_unit_setback (corner[-1].onwards, corner->onwards), half, radius);
}

/* One corner in place of those at both ends of a leg: where the outer legs meet, if that is near.
 */
static UcPoint
merge_corners (const Corner *corner)
{
  UcPoint before = corner[-1].onwards, after = corner[1].onwards;
  UcPoint leg = uc_point_sub (corner[1].at, corner->at);
  double sine = uc_point_cross (before, after);
  double ahead = uc_point_cross (leg, after) / sine, behind = uc_point_cross (before, leg) / sine;

  if (ahead > 0 && behind > 0 && ahead + behind < 2.7 * corner->length)
    return uc_point_along (corner->at, before, ahead);
  return uc_point_lerp (corner->at, corner[1].at, 0.5);
}

/* Merges corners until every leg is long enough for the bends at its ends. */
static void
simplify (GArray *corners, const UcMetrics *metrics, double half, double radius)
{
  for (guint i = 0; i + 1 < corners->len;) {
    Corner *corner = corner_at (corners, i);
    measure_corner (corners, i, metrics, half, radius);
    measure_corner (corners, i + 1, metrics, half, radius);
    double need = corner->setback.need + corner[1].setback.need;
    if (corners->len == 2 || corner->length > need + 1e-6) {
      i++;
      continue;
    }
    gboolean last = i + 2 == corners->len;
    if (i > 0 && !last)
      corner->at = merge_corners (corner);
    g_array_remove_index (corners, last ? i : i + 1);
    i -= MIN (i, 2);
  }
}

static double
leg_share (const Corner *corner)
{
  return uc_demand_share (uc_demand_add (corner->setback, corner[1].setback), corner->length);
}

UcSpine
uc_course_trace (UcCourse *course, const UcPlan *plan, guint track, double radius)
{
  const UcPortPlan *from = &plan->ports[2 * track], *to = from + 1;
  GArray *corners = course->corners;

  list_corners (corners, plan, track);
  for (guint port = 2 * track; port < 2 * track + 2; port++)
    if (plan->ports[port].aimed)
      add_lead (corners, plan, port);
  simplify (corners, &plan->metrics, from->half + fabs (from->skew), radius);

  Corner *first = corner_at (corners, 0), *last = corner_at (corners, corners->len - 1);
  first->setback.want = from->reach.want;
  last->setback.want = to->reach.want;
  if (course->joints->len < UC_SPINE_JOINTS (corners->len))
    g_array_set_size (course->joints, UC_SPINE_JOINTS (corners->len));

  UcSpine spine = { &g_array_index (course->joints, UcJoint, 0) };
  uc_spine_start (&spine, first->at, first->length > 1e-6 ? first->onwards : from->direction);
  for (const Corner *corner = first + 1; corner < last; corner++) {
    double share = MIN (leg_share (corner - 1), leg_share (corner));
    uc_spine_add_corner (&spine, corner->at, corner->onwards,
                         uc_demand_grant (corner->setback, share));
  }
  uc_spine_finish (&spine, last->at);
  return spine;
}
