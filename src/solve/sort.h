/* Sorting indices by a key, quickly for the few lines that most ports have. */
#pragma once

#include <glib.h>

typedef struct {
  guint64 key;
  guint index;
} UcKeyed;

/* Stable, ascending. */
void uc_sort_keyed (UcKeyed *items, guint n_items);
