#include "solve/insert/draft.h"

UcDraft *
uc_draft_new (const UcRuns *runs, const UcRoom *room, UcVariant variant, const UcLayout *frame)
{
  const UcNetwork *network = runs->network;
  UcDraft *draft = g_new0 (UcDraft, 1);

  *draft = (UcDraft){ runs, network, room, variant, .layout = uc_layout_new (network) };
  draft->order = g_new0 (guint, network->n_slots + 1);
  draft->n_placed = g_new0 (guint, network->n_ports + 1);
  draft->level = g_new0 (guint, network->n_slots + 1);
  for (guint p = 0; runs->has_knots && p < network->n_ports; p++) {
    guint n_slots = uc_layout_get_order (frame, network, p, draft->order);
    for (guint i = 0, level = 0; i < n_slots; i++) {
      gboolean knotted = uc_runs_is_knotted (runs, draft->order[i]);
      draft->level[draft->order[i]] = level + knotted;
      level += 2 * knotted;
    }
  }
  return draft;
}

void
uc_draft_free (UcDraft *draft)
{
  uc_layout_free (draft->layout);
  g_free (draft->order);
  g_free (draft->n_placed);
  g_free (draft->level);
  g_free (draft);
}

void
uc_draft_load (UcDraft *draft, const UcLayout *layout)
{
  const UcNetwork *network = draft->network;

  memcpy (draft->layout->rank, layout->rank, network->n_slots * sizeof (guint));
  for (guint p = 0; p < network->n_ports; p++)
    draft->n_placed[p] =
        uc_layout_get_order (layout, network, p, draft->order + network->ports[p].first_slot);
}

void
uc_draft_put (UcDraft *draft, guint slot, guint gap)
{
  guint port = draft->network->slots[slot].port;
  guint *order = draft->order + draft->network->ports[port].first_slot;

  for (guint i = draft->n_placed[port]++; i > gap; i--) {
    order[i] = order[i - 1];
    draft->layout->rank[order[i]] = i;
  }
  order[gap] = slot;
  draft->layout->rank[slot] = gap;
}

guint
uc_draft_take (UcDraft *draft, guint slot)
{
  guint port = draft->network->slots[slot].port, gap = draft->layout->rank[slot];
  guint *order = draft->order + draft->network->ports[port].first_slot;
  guint n_placed = --draft->n_placed[port];

  for (guint i = gap; i < n_placed; i++) {
    order[i] = order[i + 1];
    draft->layout->rank[order[i]] = i;
  }
  draft->layout->rank[slot] = UC_NONE;
  return gap;
}
