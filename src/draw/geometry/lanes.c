/* The direction of each port, the lanes of its lines, and the ribbons that they form in stations.
 */
#include "draw/geometry/plan.h"

/* The cosine of a degree: a set angle this near to the path's own changes nothing. */
#define SAME_DIRECTION 0.99985

static double
track_length (const UcMap *map, const UcTrack *track)
{
  double length = 0;

  for (guint i = 0; i <= track->via->len; i++)
    length +=
        uc_point_distance (uc_track_point (map, track, i), uc_track_point (map, track, i + 1));
  return length;
}

/* From a port's station to the first point of its track that is at least @distance away. */
static UcPoint
first_leg (const UcMap *map, guint port, double distance)
{
  const UcTrack *track = uc_map_track (map, uc_port_track (port));
  guint last = track->via->len + 1;
  UcPoint start = uc_track_point (map, track, port & 1 ? last : 0), leg = { 0, 0 };

  for (guint i = 1; i <= last && uc_point_dot (leg, leg) <= distance * distance; i++)
    leg = uc_point_sub (uc_track_point (map, track, port & 1 ? last - i : i), start);
  return leg;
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

static void
aim_port (UcPlan *plan, guint index)
{
  const UcMap *map = plan->network->map;
  const UcTrack *track = uc_map_track (map, uc_port_track (index));
  UcPortPlan *port = &plan->ports[index];
  double angle = index & 1 ? track->to_angle : track->from_angle;

  port->half = (MAX (plan->network->ports[index].n_slots, 1) - 1) * plan->metrics.pitch / 2;
  port->direction = uc_point_unit (first_leg (map, index, port->half));

  /* A track too short to curve in has to ignore its set angles. */
  if (isnan (angle) ||
      plan->lengths[uc_port_track (index)] < 2 * port->half + 3 * plan->metrics.pitch)
    return;
  UcPoint set = uc_point_from_angle (angle);
  port->aimed = uc_point_dot (set, port->direction) < SAME_DIRECTION;
  if (port->aimed)
    port->direction = set;
}

void
uc_plan_aim_ports (UcPlan *plan)
{
  const UcMap *map = plan->network->map;

  for (guint t = 0; t < plan->network->n_tracks; t++) {
    plan->lengths[t] = track_length (map, uc_map_track (map, t));
    aim_port (plan, 2 * t);
    aim_port (plan, 2 * t + 1);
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
}

void
uc_plan_set_lanes (UcPlan *plan, const UcLayout *layout)
{
  for (guint s = 0; s < plan->network->n_slots; s++) {
    const UcPort *port = &plan->network->ports[plan->network->slots[s].port];
    plan->lanes[s] = (layout->rank[s] - (port->n_slots - 1) / 2.0) * plan->metrics.pitch;
  }
}

/* Puts a turn into one of the ribbons from @first on, or into a new one, and says which. */
static guint
join_ribbon (UcPlan *plan, guint first, guint slot, guint to)
{
  double lane = plan->lanes[slot], jog = lane + plan->lanes[to];
  guint to_port = plan->network->slots[to].port;

  for (guint r = first; r < plan->ribbons->len; r++) {
    UcRibbon *ribbon = uc_plan_ribbon (plan, r);
    if (ribbon->ports[1] == to_port && fabs (ribbon->jog - jog) < 1e-9 * plan->metrics.pitch) {
      ribbon->n_turns++;
      ribbon->low = MIN (ribbon->low, lane);
      ribbon->high = MAX (ribbon->high, lane);
      return r;
    }
  }
  UcRibbon ribbon = { { plan->network->slots[slot].port, to_port }, 1, lane, lane, jog };
  g_array_append_val (plan->ribbons, ribbon);
  return plan->ribbons->len - 1;
}

static void
find_port_ribbons (UcPlan *plan, const UcPort *port)
{
  const UcNetwork *network = plan->network;
  guint first = plan->ribbons->len;

  for (guint s = port->first_slot; s < port->first_slot + port->n_slots; s++) {
    for (guint i = 0; i < network->slots[s].n_turns; i++) {
      guint turn = network->slots[s].first_turn + i;
      if (network->turns[turn] > s)
        plan->turn_ribbons[turn] = join_ribbon (plan, first, s, network->turns[turn]);
    }
  }
}

void
uc_plan_find_ribbons (UcPlan *plan)
{
  const UcNetwork *network = plan->network;

  g_array_set_size (plan->ribbons, 0);
  for (guint s = 0; s < network->n_stations; s++) {
    plan->first_ribbon[s] = plan->ribbons->len;
    for (guint clock = 0; clock < uc_network_degree (network, s); clock++)
      find_port_ribbons (plan, &network->ports[uc_network_port_at (network, s, clock)]);
  }
  plan->first_ribbon[network->n_stations] = plan->ribbons->len;
}
