/* Joins strands and turns into long paths, so that a dash pattern runs on unbroken. */
#include "draw/geometry/plan.h"

typedef struct {
  UcGeometry *geometry;
  guint8 *strand_done, *turn_done; /* By slot; like UcNetwork.turns. */
  UcPath ahead, behind;
} Chainer;

static void
add_strand (const UcGeometry *geometry, guint slot, UcPath *path)
{
  UcPath strand = uc_geometry_strand (geometry, slot);
  uc_path_continue (path, &strand, geometry->network->slots[slot].port & 1);
}

static void
add_turn (const UcGeometry *geometry, guint slot, guint nth, UcPath *path)
{
  UcPath turn = uc_geometry_turn (geometry, slot, nth);
  uc_path_continue (path, &turn, uc_network_turn (geometry->network, slot, nth) < slot);
}

static void
take_strand (Chainer *chainer, guint slot, UcPath *path)
{
  chainer->strand_done[slot] = TRUE;
  chainer->strand_done[uc_network_opposite_slot (chainer->geometry->network, slot)] = TRUE;
  add_strand (chainer->geometry, slot, path);
}

static void
take_turn (Chainer *chainer, guint slot, guint nth, UcPath *path)
{
  const UcNetwork *network = chainer->geometry->network;
  guint to = uc_network_turn (network, slot, nth);

  chainer->turn_done[network->slots[slot].first_turn + nth] = TRUE;
  chainer->turn_done[network->slots[to].first_turn + uc_network_find_turn (network, to, slot)] =
      TRUE;
  add_turn (chainer->geometry, slot, nth, path);
}

/* A turn that is still to draw, if possible to a strand that is too; or UC_NONE. */
static guint
next_turn (const Chainer *chainer, guint slot)
{
  const UcNetwork *network = chainer->geometry->network;
  guint found = UC_NONE;

  for (guint i = 0; i < network->slots[slot].n_turns; i++) {
    if (chainer->turn_done[network->slots[slot].first_turn + i])
      continue;
    found = i;
    if (!chainer->strand_done[uc_network_turn (network, slot, i)])
      break;
  }
  return found;
}

/* Travels on from arriving at a slot, and returns the slot at which there is no way on. */
static guint
travel (Chainer *chainer, guint slot, UcPath *path)
{
  const UcNetwork *network = chainer->geometry->network;

  for (guint nth; (nth = next_turn (chainer, slot)) != UC_NONE;) {
    take_turn (chainer, slot, nth, path);
    slot = uc_network_turn (network, slot, nth);
    if (chainer->strand_done[slot])
      break;
    take_strand (chainer, slot, path);
    slot = uc_network_opposite_slot (network, slot);
  }
  return slot;
}

/* Adds the longest subpath that it finds through a slot's strand. */
static void
chain_from (Chainer *chainer, guint slot, UcPath *path)
{
  const UcNetwork *network = chainer->geometry->network;

  chainer->ahead.n_nodes = chainer->behind.n_nodes = 0;
  take_strand (chainer, slot, &chainer->ahead);
  guint last = travel (chainer, uc_network_opposite_slot (network, slot), &chainer->ahead);
  if (last != slot)
    travel (chainer, slot, &chainer->behind);

  const UcPath *behind = &chainer->behind;
  uc_path_move_to (path, behind->n_nodes > 0 ? behind->nodes[behind->n_nodes - 1].at
                                             : chainer->ahead.nodes[0].at);
  uc_path_continue (path, behind, TRUE);
  uc_path_continue (path, &chainer->ahead, FALSE);
  if (last == slot)
    uc_path_close (path);
}

static void
join_stubs (UcPlan *plan)
{
  const UcNetwork *network = plan->network;
  UcStore *store = plan->store;

  for (guint p = 0; p < network->n_ports; p++)
    if (uc_plan_is_touched (plan, p))
      memcpy (store->strands + network->ports[p].first_slot,
              store->bare_strands + network->ports[p].first_slot,
              network->ports[p].n_slots * sizeof (UcPath));
  for (guint i = 0; i < store->lists[UC_LIST_ENDS]->len; i++) {
    guint slot = g_array_index (store->lists[UC_LIST_ENDS], UcEndShape, i).slot,
          port = network->slots[slot].port;
    const UcPath *stub = &g_array_index (store->lists[UC_LIST_STUBS], UcPath, i);
    if (!uc_plan_is_touched (plan, port))
      continue;
    uc_path_continue (&plan->scratch, port & 1 ? &store->strands[slot] : stub, !(port & 1));
    uc_path_continue (&plan->scratch, port & 1 ? stub : &store->strands[slot], FALSE);
    store->strands[slot] = store->strands[uc_network_opposite_slot (network, slot)] =
        uc_plan_keep (plan);
  }
}

static void
chain_line (Chainer *chainer, const guint *slots, guint n_slots, UcPath *path)
{
  for (guint i = 0; i < n_slots; i++)
    if (!chainer->strand_done[slots[i]])
      chain_from (chainer, slots[i], path);
  /* Where a line branches, turns may be left over. */
  for (guint i = 0; i < n_slots; i++) {
    for (guint nth; (nth = next_turn (chainer, slots[i])) != UC_NONE;) {
      chainer->ahead.n_nodes = 0;
      take_turn (chainer, slots[i], nth, &chainer->ahead);
      uc_path_append (path, &chainer->ahead);
    }
  }
}

/* The slots sorted by line, and for each line and one more, where its slots start. */
static guint *
sort_by_line (const UcNetwork *network, guint *first)
{
  guint *sorted = g_new0 (guint, network->n_slots + 1);

  for (guint s = 0; s < network->n_slots; s++)
    first[network->slots[s].line]++;
  for (guint l = 0; l < network->n_lines; l++)
    first[l + 1] += first[l];
  for (guint s = network->n_slots; s-- > 0;)
    sorted[--first[network->slots[s].line]] = s;
  return sorted;
}

/* Marks the lines that, in the present or the previous network, meet a station that has changed. */
static void
mark_touched (const UcPlan *plan, const UcNetwork *network, guint8 *touched)
{
  const UcNetwork *now = plan->network;

  for (guint p = 0; p < network->n_ports; p++) {
    const UcPort *port = &network->ports[p];
    if (port->station < now->n_stations && !plan->changed[now->n_tracks + port->station])
      continue;
    for (guint s = port->first_slot; s < port->first_slot + port->n_slots; s++)
      if (network->slots[s].line < now->n_lines)
        touched[network->slots[s].line] = TRUE;
  }
}

void
uc_plan_chain_lines (UcPlan *plan)
{
  const UcNetwork *network = plan->network;
  g_autofree guint *first = g_new0 (guint, network->n_lines + 1);
  g_autofree guint *slots = sort_by_line (network, first);
  g_autofree guint8 *strand_done = g_new0 (guint8, network->n_slots + 1);
  g_autofree guint8 *turn_done = g_new0 (guint8, network->n_turns + 1);
  g_autofree guint8 *touched = g_new0 (guint8, network->n_lines + 1);
  Chainer chainer = { &plan->store->geometry, strand_done, turn_done };

  mark_touched (plan, network, touched);
  if (plan->previous)
    mark_touched (plan, plan->previous->geometry.network, touched);
  join_stubs (plan);
  for (guint l = 0; l < network->n_lines; l++) {
    if (!touched[l])
      continue;
    chain_line (&chainer, slots + first[l], first[l + 1] - first[l], &plan->scratch);
    chainer.geometry->lines[l].path = uc_plan_keep (plan);
  }
  uc_path_clear (&chainer.ahead);
  uc_path_clear (&chainer.behind);
}

void
uc_geometry_trace (const UcGeometry *geometry, guint line, const guint *ports, guint n_ports,
                   UcPath *path)
{
  const UcNetwork *network = geometry->network;
  g_auto (UcPath) stretch = { 0 };
  guint arrival = UC_NONE;

  for (guint i = 0; i < n_ports; i++) {
    guint slot = uc_network_find_slot (network, ports[i], line);
    guint nth = arrival == UC_NONE ? UC_NONE : uc_network_find_turn (network, arrival, slot);
    if (nth != UC_NONE) {
      add_turn (geometry, arrival, nth, &stretch);
    } else {
      uc_path_append (path, &stretch);
      stretch.n_nodes = 0;
    }
    arrival = slot == UC_NONE ? UC_NONE : uc_network_opposite_slot (network, slot);
    if (slot != UC_NONE)
      add_strand (geometry, slot, &stretch);
  }
  uc_path_append (path, &stretch);
}
