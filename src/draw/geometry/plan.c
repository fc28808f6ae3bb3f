#include "draw/geometry/plan.h"

#define BLOCK_NODES 2048

static UcGeometryStore *
store_new (const UcNetwork *network, const UcMetrics *metrics, guint n_turns)
{
  UcGeometryStore *store = g_atomic_rc_box_new0 (UcGeometryStore);

  store->geometry = (UcGeometry){
    .network = uc_network_ref (network),
    .metrics = *metrics,
    .bounds = UC_BOX_EMPTY,
    .lines = g_new0 (UcLineShape, network->n_lines),
    .tracks = g_new (UcTrackShape, network->n_tracks),
    .ports = g_new (UcPortShape, network->n_ports),
    .stations = g_new0 (UcStationShape, network->n_stations),
    .slots = g_new (UcPoint, network->n_slots),
  };
  store->strands = g_new (UcPath, network->n_slots);
  store->turns = g_new (UcPath, n_turns);
  store->blocks = g_ptr_array_new_with_free_func (g_free);
  return store;
}

void
uc_plan_init (UcPlan *plan, const UcNetwork *network, const UcMetrics *metrics)
{
  guint n_turns = 0;

  for (guint s = 0; s < network->n_slots; s++)
    n_turns = MAX (n_turns, network->slots[s].first_turn + network->slots[s].n_turns);
  *plan = (UcPlan){
    .network = network,
    .n_turns = n_turns,
    .metrics = metrics ? *metrics : uc_metrics_choose (network, &network->map->style, NULL),
    .ports = g_new0 (UcPortPlan, network->n_ports),
    .clockwise = g_memdup2 (network->clockwise, network->n_ports * sizeof (guint)),
    .lanes = g_new (double, network->n_slots),
    .lengths = g_new (double, network->n_tracks),
    .nudges = g_new0 (UcPoint, network->n_stations),
    .ribbons = g_array_sized_new (FALSE, FALSE, sizeof (UcRibbon), network->n_ports),
    .first_ribbon = g_new (guint, network->n_stations + 1),
    .turn_ribbons = g_new (guint, n_turns),
    .bridges = g_array_new (FALSE, FALSE, sizeof (UcBridge)),
    .marks = g_array_sized_new (FALSE, FALSE, sizeof (UcMark), 2 * network->n_stations),
    .ends = g_array_new (FALSE, FALSE, sizeof (UcEndShape)),
    .crossings = g_array_new (FALSE, FALSE, sizeof (UcCrossingShape)),
    .station_crossings = g_array_new (FALSE, FALSE, sizeof (UcStationCrossingShape)),
  };
  plan->store = store_new (network, &plan->metrics, n_turns);
}

void
uc_plan_clear (UcPlan *plan)
{
  g_free (plan->ports);
  g_free (plan->lanes);
  g_free (plan->lengths);
  g_free (plan->nudges);
  g_array_unref (plan->ribbons);
  g_free (plan->first_ribbon);
  g_free (plan->turn_ribbons);
  uc_path_clear (&plan->scratch);
  g_array_unref (plan->bridges);
  g_array_unref (plan->marks);
  g_free (plan->clockwise);
  g_array_unref (plan->ends);
  g_array_unref (plan->crossings);
  g_array_unref (plan->station_crossings);
}

UcPath
uc_plan_keep (UcPlan *plan)
{
  guint n_nodes = plan->scratch.n_nodes;

  if (n_nodes == 0)
    return (UcPath){ 0 };
  if (n_nodes > plan->n_spare) {
    plan->n_spare = MAX (n_nodes, BLOCK_NODES);
    plan->spare = g_new (UcPathNode, plan->n_spare);
    g_ptr_array_add (plan->store->blocks, plan->spare);
  }
  UcPath view = { memcpy (plan->spare, plan->scratch.nodes, n_nodes * sizeof (UcPathNode)),
                  n_nodes };
  plan->spare += n_nodes;
  plan->n_spare -= n_nodes;
  plan->scratch.n_nodes = 0;
  return view;
}

void
uc_plan_add_casing (UcPlan *plan, guint slot, const UcPath *stretch)
{
  uc_path_append (&plan->store->geometry.lines[plan->network->slots[slot].line].casing, stretch);
}

void
uc_plan_add_bridge (UcPlan *plan, guint slot)
{
  guint line = plan->network->slots[slot].line;

  /* Dashes painted twice would be out of step. */
  if (plan->scratch.n_nodes > 0 &&
      uc_map_line (plan->network->map, line)->stroke == UC_STROKE_SOLID) {
    UcBridge bridge = { line, uc_plan_keep (plan) };
    g_array_append_val (plan->bridges, bridge);
  }
  plan->scratch.n_nodes = 0;
}
