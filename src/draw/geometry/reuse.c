/* Takes over from an earlier geometry the tracks and stations that an edit left alone.
 *
 * The plan is always made anew, since it is cheap and a change can travel far through it. An
 * element is drawn again if anything differs that it is drawn from. */
#include "draw/geometry/plan.h"

static gboolean
same_array (const GArray *a, const GArray *b)
{
  return a->len == b->len &&
         (a->len == 0 ||
          memcmp (a->data, b->data, (gsize) a->len * g_array_get_element_size ((GArray *) a)) == 0);
}

static gboolean
same_metrics (const UcMetrics *a, const UcMetrics *b)
{
  return a->stations == b->stations && a->geographic == b->geographic &&
         a->line_width == b->line_width && a->line_gap == b->line_gap &&
         a->corner_radius == b->corner_radius;
}

/* Whether all indices mean the same in both networks, and the lines have the same looks. */
static gboolean
same_frame (const UcNetwork *a, const UcNetwork *b)
{
  if (a->n_stations != b->n_stations || a->n_ports != b->n_ports || a->n_lines != b->n_lines ||
      a->n_slots != b->n_slots)
    return FALSE;
  for (guint l = 0; l < a->n_lines; l++) {
    const UcLine *one = uc_map_line (a->map, l), *other = uc_map_line (b->map, l);
    if (one->stroke != other->stroke || !same_array (one->passes, other->passes))
      return FALSE;
  }
  for (guint p = 0; p < a->n_ports; p++)
    if (a->ports[p].station != b->ports[p].station)
      return FALSE;
  for (guint s = 0; s < a->n_slots; s++) {
    const UcSlot *one = &a->slots[s], *other = &b->slots[s];
    if (one->port != other->port || one->line != other->line ||
        one->first_turn != other->first_turn || one->n_turns != other->n_turns)
      return FALSE;
    for (guint i = 0; i < one->n_turns; i++)
      if (uc_network_turn (a, s, i) != uc_network_turn (b, s, i))
        return FALSE;
  }
  return TRUE;
}

static gboolean
same_place (const UcPlan *plan, guint station)
{
  const UcStation *now = uc_map_station (plan->network->map, station);
  const UcStation *then = uc_map_station (plan->previous->geometry.network->map, station);

  return uc_point_equal (now->at, then->at) && now->junction == then->junction &&
         uc_point_equal (plan->nudges[station], plan->previous->nudges[station]);
}

static gboolean
same_port (const UcPlan *plan, guint index)
{
  const UcPortPlan *now = &plan->ports[index], *then = &plan->previous->ports[index];
  const UcPort *port = &plan->network->ports[index];

  for (guint s = port->first_slot; s < port->first_slot + port->n_slots; s++)
    if (plan->lanes[s] != plan->previous->lanes[s])
      return FALSE;
  return uc_point_equal (now->direction, then->direction) && now->aimed == then->aimed &&
         now->clock == then->clock && now->shift == then->shift && now->skew == then->skew &&
         now->reach.need == then->reach.need && now->reach.want == then->reach.want &&
         now->clear == then->clear && same_place (plan, port->station) &&
         port->clock == plan->previous->geometry.network->ports[index].clock;
}

static void
find_changes (UcPlan *plan)
{
  const UcNetwork *network = plan->network;
  guint8 *stations = plan->changed + network->n_tracks;

  for (guint s = 0; s < network->n_stations; s++)
    stations[s] = !same_place (plan, s);
  for (guint t = 0; t < network->n_tracks; t++) {
    const UcTrack *track = uc_map_track (network->map, t);
    plan->changed[t] =
        !same_port (plan, 2 * t) || !same_port (plan, 2 * t + 1) ||
        !same_array (track->via, uc_map_track (plan->previous->geometry.network->map, t)->via);
    stations[track->from] |= plan->changed[t];
    stations[track->to] |= plan->changed[t];
    for (guint p = 2 * t; p < 2 * t + 2; p++)
      plan->ports[p].mouth = plan->previous->ports[p].mouth;
  }
}

void
uc_plan_compare (UcPlan *plan, const UcGeometry *geometry)
{
  const UcStore *previous = (const UcStore *) geometry;
  guint n_elements = plan->network->n_tracks + plan->network->n_stations;

  plan->changed = g_new (guint8, n_elements + 1);
  memset (plan->changed, TRUE, n_elements);
  /* Shapes that were replaced stay in the shared blocks, so now and then it is time to start over.
   */
  if (!previous || previous->gliding || previous->blocks->len > 2 * previous->n_first_blocks + 32 ||
      !same_metrics (&geometry->metrics, &plan->metrics) ||
      !same_frame (geometry->network, plan->network))
    return;
  plan->previous = previous;
  uc_store_inherit (plan->store, previous);
  find_changes (plan);
}

void
uc_plan_start_element (UcPlan *plan, guint element)
{
  for (UcList list = 0; list < UC_N_LISTS; list++)
    plan->store->list_starts[element][list] = plan->store->lists[list]->len;
}

gboolean
uc_plan_reuse (UcPlan *plan, guint element)
{
  uc_plan_start_element (plan, element);
  if (plan->changed[element])
    return FALSE;
  for (UcList list = 0; list < UC_N_LISTS; list++) {
    GArray *old = plan->previous->lists[list];
    guint start = plan->previous->list_starts[element][list],
          end = plan->previous->list_starts[element + 1][list];
    if (end > start)
      g_array_append_vals (plan->store->lists[list],
                           old->data + (gsize) start * g_array_get_element_size (old), end - start);
  }
  return TRUE;
}
