/* Goes through the stations, and draws the turns, the ends and the symbol of each. */
#include "draw/geometry/hub.h"

#define NEAR_FORK 12 /* In pitches. */

static guint
first_slot_from (const UcHub *hub, guint clock)
{
  for (; clock < hub->degree; clock++) {
    const UcPort *port = &hub->plan->network->ports[uc_hub_port (hub, clock)];
    if (port->n_slots > 0)
      return port->first_slot;
  }
  return UC_NONE;
}

guint
uc_hub_first_slot (const UcHub *hub)
{
  return first_slot_from (hub, 0);
}

guint
uc_hub_next_slot (const UcHub *hub, guint slot)
{
  const UcNetwork *network = hub->plan->network;
  const UcPort *port = &network->ports[network->slots[slot].port];

  return slot + 1 < port->first_slot + port->n_slots ? slot + 1
                                                     : first_slot_from (hub, port->clock + 1);
}

void
uc_hub_add_stop (UcHub *hub, guint slot, UcPoint at)
{
  UcStop stop = { at, slot };

  if (!hub->passes[slot])
    g_array_append_val (hub->stops, stop);
}

void
uc_hub_list_turn_stops (UcHub *hub)
{
  for (guint s = uc_hub_first_slot (hub); s != UC_NONE; s = uc_hub_next_slot (hub, s)) {
    for (guint i = 0; i < hub->plan->network->slots[s].n_turns; i++) {
      const UcBend *bend = uc_hub_bend (hub, s, i);
      if (bend && bend->served)
        uc_hub_add_stop (hub, s,
                         uc_joint_beside (&bend->stop, uc_bend_offset (bend, hub->plan->lanes[s])));
    }
  }
}

static guint8 *
find_passes (const UcNetwork *network)
{
  guint8 *passes = g_new0 (guint8, network->n_slots + 1);

  for (guint l = 0; l < network->n_lines; l++) {
    const GArray *stations = uc_map_line (network->map, l)->passes;
    for (guint i = 0; i < stations->len; i++) {
      guint station = uc_indices_get (stations, i);
      for (guint clock = 0; clock < uc_network_degree (network, station); clock++) {
        guint slot =
            uc_network_find_slot (network, uc_network_port_at (network, station, clock), l);
        if (slot != UC_NONE)
          passes[slot] = TRUE;
      }
    }
  }
  return passes;
}

static void
describe_ports (const UcHub *hub)
{
  const UcPlan *plan = hub->plan;
  UcGeometry *geometry = &plan->store->geometry;

  for (guint clock = 0; clock < hub->degree; clock++) {
    guint p = uc_hub_port (hub, clock);
    const UcPortPlan *port = &plan->ports[p];
    geometry->ports[p] = (UcPortShape){ port->mouth.at, port->mouth.tangent,
                                        port->half + plan->metrics.line_width / 2 };
  }
  for (guint s = uc_hub_first_slot (hub); s != UC_NONE; s = uc_hub_next_slot (hub, s))
    geometry->slots[s] = uc_plan_mouth_point (plan, s);
}

/* Whether a port has more lines than any other of its station. */
static gboolean
is_trunk (const UcNetwork *network, guint port)
{
  guint station = network->ports[port].station;

  for (guint clock = 0; clock < uc_network_degree (network, station); clock++) {
    guint other = uc_network_port_at (network, station, clock);
    if (other != port && network->ports[other].n_slots >= network->ports[port].n_slots)
      return FALSE;
  }
  return TRUE;
}

static gboolean
is_interchange (const UcHub *hub)
{
  const UcNetwork *network = hub->plan->network;

  for (guint clock = 0; clock < hub->degree; clock++) {
    guint port = uc_hub_port (hub, clock), far = uc_network_far_station (network, port);
    if (uc_map_station (network->map, far)->junction && uc_network_degree (network, far) > 2 &&
        is_trunk (network, uc_port_opposite (port)) &&
        hub->plan->lengths[uc_port_track (port)] < NEAR_FORK * hub->plan->metrics.pitch)
      return TRUE;
  }
  return hub->degree > 2;
}

static void
draw_station (UcHub *hub, guint station)
{
  UcPlan *plan = hub->plan;
  UcStationShape *shape = &plan->store->geometry.stations[station];

  hub->station = station;
  hub->degree = uc_network_degree (plan->network, station);
  hub->at = uc_plan_station_at (plan, station);
  *shape = (UcStationShape){ .at = hub->at,
                             .bounds = { hub->at, hub->at },
                             .interchange = is_interchange (hub) };
  g_array_set_size (hub->stops, 0);

  describe_ports (hub);
  uc_hub_draw_turns (hub);
  if (plan->layout && hub->n_bends > 1)
    uc_hub_list_crossings (hub);
  uc_hub_draw_symbol (hub);
  shape->print = uc_path_fingerprint (&shape->outline);
  shape->bounds = uc_box_union (uc_box_grow (shape->bounds, plan->metrics.line_width / 2),
                                uc_box_grow (shape->print.box, plan->metrics.outline));
}

void
uc_plan_draw_stations (UcPlan *plan)
{
  g_autofree guint8 *passes = find_passes (plan->network);
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (UcStop));
  g_autoptr (GArray) bend_room = g_array_new (FALSE, FALSE, sizeof (UcBend));
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (UcStationCrossing));
  UcHub hub = {
    .plan = plan, .passes = passes, .stops = stops, .bend_room = bend_room, .found = found
  };

  for (guint s = 0; s < plan->network->n_stations; s++)
    if (!uc_plan_reuse (plan, plan->network->n_tracks + s))
      draw_station (&hub, s);
  uc_path_clear (&hub.flat[0]);
  uc_path_clear (&hub.flat[1]);
}
