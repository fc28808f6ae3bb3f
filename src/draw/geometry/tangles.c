/* Turns that cross inside a station: where they do, and which lies on top. */
#include "draw/geometry/hub.h"

/* Where two flattened turns cross; in a crowd they may only come near, and then it is @otherwise.
 */
static UcPoint
intersection (const UcPath *a, const UcPath *b, UcPoint otherwise)
{
  for (guint i = 1; i < a->n_nodes; i++)
    for (guint j = 1; j < b->n_nodes; j++)
      if (uc_segments_cross (a->nodes[i - 1].at, a->nodes[i].at, b->nodes[j - 1].at, b->nodes[j].at,
                             &otherwise))
        return otherwise;
  return otherwise;
}

void
uc_hub_list_crossings (UcHub *hub)
{
  UcPlan *plan = hub->plan;

  g_array_set_size (hub->found, 0);
  uc_count_station (plan->layout, plan->network, hub->station, hub->found);
  for (guint i = 0; i < hub->found->len; i++) {
    UcStationCrossingShape shape = { g_array_index (hub->found, UcStationCrossing, i) };
    for (guint k = 0; k < 2; k++) {
      const guint *slots = shape.crossing.turns[k];
      UcPath turn = uc_geometry_turn (&plan->store->geometry, slots[0],
                                      uc_network_find_turn (plan->network, slots[0], slots[1]));
      hub->flat[k].n_nodes = 0;
      uc_path_flatten (&turn, plan->metrics.line_width / 20, &hub->flat[k]);
    }
    shape.at = intersection (&hub->flat[0], &hub->flat[1], hub->at);
    uc_store_add (plan->store, UC_LIST_STATION_CROSSINGS, &shape);
  }
}

/* A number that grows clockwise around the station, for one of a ribbon's ends. */
static double
place_around (const UcHub *hub, const UcRibbon *ribbon, guint end)
{
  const UcPortPlan *port = &hub->plan->ports[ribbon->ports[end]];
  double lane = (ribbon->low + ribbon->high) / 2;

  return port->clock + (end ? ribbon->jog - lane : lane) / (3 * port->half + 1);
}

static gboolean
ribbons_cross (const UcHub *hub, const UcRibbon *a, const UcRibbon *b)
{
  double from = place_around (hub, a, 0), to = place_around (hub, a, 1), product = 1;

  for (guint end = 0; end < 2; end++) {
    double place = place_around (hub, b, end);
    product *= (place - from) * (place - to);
  }
  return product < 0;
}

static void
stack (UcBend *a, UcBend *b)
{
  a->cased |= a->last_line > b->first_line;
  b->cased |= b->last_line > a->first_line;
  if (a->last_line > b->first_line && b->last_line > a->first_line)
    (a->ribbon->n_turns < b->ribbon->n_turns ? a : b)->bridged = TRUE;
}

static void
raise_bend (UcHub *hub, const UcBend *bend)
{
  UcPlan *plan = hub->plan;
  const UcPort *port = &plan->network->ports[bend->ribbon->ports[0]];

  for (guint s = port->first_slot; s < port->first_slot + port->n_slots; s++) {
    for (guint i = 0; i < plan->network->slots[s].n_turns; i++) {
      if (uc_hub_bend (hub, s, i) != bend)
        continue;
      UcPath turn = uc_geometry_turn (&plan->store->geometry, s, i);
      if (bend->bridged)
        uc_plan_add_bridge (plan, s, turn);
      else
        uc_plan_add_casing (plan, s, turn);
    }
  }
}

void
uc_hub_untangle (UcHub *hub)
{
  for (guint i = 0; i < hub->n_bends; i++)
    for (guint j = 0; j < i; j++)
      if (ribbons_cross (hub, hub->bends[i].ribbon, hub->bends[j].ribbon))
        stack (&hub->bends[i], &hub->bends[j]);
  for (guint i = 0; i < hub->n_bends; i++)
    if (hub->bends[i].cased)
      raise_bend (hub, &hub->bends[i]);
}
