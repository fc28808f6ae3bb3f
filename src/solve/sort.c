#include "solve/sort.h"

/* Below this, insertion beats a merge sort that calls back for each comparison. */
#define FEW_ITEMS 48

static int
compare_keys (gconstpointer first, gconstpointer second, gpointer data)
{
  const UcKeyed *a = first, *b = second;
  return (a->key > b->key) - (a->key < b->key);
}

void
uc_sort_keyed (UcKeyed *items, guint n_items)
{
  if (n_items > FEW_ITEMS) {
    g_qsort_with_data (items, n_items, sizeof *items, compare_keys, NULL);
    return;
  }
  for (guint i = 1; i < n_items; i++) {
    UcKeyed item = items[i];
    guint j = i;
    for (; j > 0 && items[j - 1].key > item.key; j--)
      items[j] = items[j - 1];
    items[j] = item;
  }
}
