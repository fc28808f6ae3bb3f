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
chain_slot (Chainer *chainer, guint slot, UcPath *path)
{
  if (!chainer->strand_done[slot])
    chain_from (chainer, slot, path);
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

void
uc_plan_chain_lines (UcPlan *plan)
{
  const UcNetwork *network = plan->network;
  g_autofree guint *first = g_new0 (guint, network->n_lines + 1);
  g_autofree guint *slots = sort_by_line (network, first);
  g_autofree guint8 *strand_done = g_new0 (guint8, network->n_slots + 1);
  g_autofree guint8 *turn_done = g_new0 (guint8, plan->n_turns + 1);
  Chainer chainer = { &plan->store->geometry, strand_done, turn_done };

  for (guint l = 0; l < network->n_lines; l++) {
    UcLineShape *shape = &chainer.geometry->lines[l];
    for (guint i = first[l]; i < first[l + 1]; i++)
      chain_slot (&chainer, slots[i], &plan->scratch);
    for (guint i = first[l]; i < first[l + 1]; i++) {
      for (guint nth; (nth = next_turn (&chainer, slots[i])) != UC_NONE;) {
        chainer.ahead.n_nodes = 0;
        take_turn (&chainer, slots[i], nth, &chainer.ahead);
        uc_path_append (&plan->scratch, &chainer.ahead);
      }
    }
    shape->path = uc_plan_keep (plan);
    uc_path_append (&plan->scratch, &shape->casing);
    uc_path_clear (&shape->casing);
    shape->casing = uc_plan_keep (plan);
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
