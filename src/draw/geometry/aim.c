/* The direction in which each port is drawn. */
#include "draw/geometry/plan.h"

/* The cosine of a degree: a set angle this near to the path's own changes nothing. */
#define SAME_DIRECTION 0.99985
#define SMALLEST_SURVEY 16

static double
track_length (const UcMap *map, const UcTrack *track)
{
  double length = 0;

  for (guint i = 0; i <= track->via->len; i++)
    length +=
        uc_point_distance (uc_track_point (map, track, i), uc_track_point (map, track, i + 1));
  return length;
}

double
uc_plan_dead_zone (const UcPlan *plan, guint port)
{
  return plan->ports[port].half + (plan->metrics.geographic ? 3.5 * plan->metrics.pitch : 0);
}

UcPoint
uc_plan_first_leg (const UcPlan *plan, guint port)
{
  const UcMap *map = plan->network->map;
  const UcTrack *track = uc_map_track (map, uc_port_track (port));
  guint last = track->via->len + 1, i = 1;
  UcPoint start = uc_track_point (map, track, port & 1 ? last : 0), leg;
  UcPoint stretch = uc_point_sub (plan->nudges[track->to], plan->nudges[track->from]);

  do
    leg = uc_point_sub (uc_track_point (map, track, port & 1 ? last - i : i), start);
  while (i++ < last && uc_point_length (leg) <= uc_plan_dead_zone (plan, port));
  double share = i > last ? 1 : uc_point_length (leg) / plan->lengths[uc_port_track (port)];
  return uc_point_along (leg, stretch, port & 1 ? -share : share);
}

/* The sum of the directions in which a station's tracks of some length leave. */
static UcPoint
pull (const UcPlan *plan, guint station)
{
  UcPoint sum = { 0, 0 };

  for (guint clock = 0; clock < uc_network_degree (plan->network, station); clock++) {
    guint port = uc_network_port_at (plan->network, station, clock);
    if (plan->lengths[uc_port_track (port)] > 0)
      sum = uc_point_add (sum, plan->ports[port].direction);
  }
  return sum;
}

static gboolean
has_fraction (double angle)
{
  return !isnan (angle) && angle != round (angle);
}

/* An imported map has an angle at nearly every port, measured over the first few metres of track.
 * Those settle the order of the ports, but on the scale of a line's width they are noise, and to
 * follow them would put a wiggle at every station. The angles that people set are whole degrees. */
gboolean
uc_map_is_surveyed (const UcMap *map)
{
  guint n_measured = 0;

  for (guint t = 0; t < map->tracks->len; t++)
    n_measured += has_fraction (uc_map_track (map, t)->from_angle) +
                  has_fraction (uc_map_track (map, t)->to_angle);
  return n_measured >= SMALLEST_SURVEY && 2 * n_measured >= map->tracks->len;
}

static void
aim_port (UcPlan *plan, guint index, gboolean surveyed)
{
  const UcMap *map = plan->network->map;
  const UcTrack *track = uc_map_track (map, uc_port_track (index));
  UcPortPlan *port = &plan->ports[index];
  double angle = index & 1 ? track->to_angle : track->from_angle;

  port->half = (MAX (plan->network->ports[index].n_slots, 1) - 1) * plan->metrics.pitch / 2;
  port->direction = uc_point_unit (uc_plan_first_leg (plan, index));
  port->aimed = FALSE;

  /* A track too short to curve in has to ignore its set angles. */
  if (isnan (angle) || (surveyed && has_fraction (angle)) ||
      plan->lengths[uc_port_track (index)] < 2 * port->half + 3 * plan->metrics.pitch)
    return;
  UcPoint set = uc_point_from_angle (angle);
  port->aimed = uc_point_dot (set, port->direction) < SAME_DIRECTION;
  if (port->aimed)
    port->direction = set;
}

static double
bearing (const UcPlan *plan, guint port)
{
  return uc_bearing (plan->ports[port].direction);
}

/* By insertion, as the ports are nearly in order already, and ties must stay as they are. */
static void
sort_ports (UcPlan *plan, guint station)
{
  guint *ports = plan->clockwise + plan->network->first_port[station];

  for (guint i = 1; i < uc_network_degree (plan->network, station); i++) {
    guint port = ports[i], place = i;
    for (; place > 0 && bearing (plan, ports[place - 1]) > bearing (plan, port) + 1e-7; place--)
      ports[place] = ports[place - 1];
    ports[place] = port;
  }
  for (guint i = 0; i < uc_network_degree (plan->network, station); i++)
    plan->ports[ports[i]].clock = i;
}

void
uc_plan_aim_ports (UcPlan *plan)
{
  const UcMap *map = plan->network->map;
  gboolean surveyed = uc_map_is_surveyed (map);

  for (guint t = 0; t < plan->network->n_tracks; t++) {
    plan->lengths[t] = track_length (map, uc_map_track (map, t));
    aim_port (plan, 2 * t, surveyed);
    aim_port (plan, 2 * t + 1, surveyed);
  }
  /* Stations at one place will be drawn apart, each towards its other tracks. */
  for (guint t = 0; t < plan->network->n_tracks; t++) {
    const UcTrack *track = uc_map_track (map, t);
    if (plan->lengths[t] > 0)
      continue;
    UcPoint apart = uc_point_unit (uc_point_sub (pull (plan, track->to), pull (plan, track->from)));
    plan->ports[2 * t].direction = apart;
    plan->ports[2 * t + 1].direction = uc_point_scale (apart, -1);
  }
  for (guint s = 0; s < plan->network->n_stations; s++)
    sort_ports (plan, s);
}
