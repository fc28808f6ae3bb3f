/* The lanes of the lines, and the ribbons that they form in stations. */
#include "draw/geometry/plan.h"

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
