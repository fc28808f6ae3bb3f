/* Hash tables from ids to dense indices. */
#pragma once

#include "model/indices.h"

/* The table borrows its keys, unless it is given a way to free them. */
static inline GHashTable *
uc_ids_new (GDestroyNotify free_key)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, free_key, NULL);
}

/* Returns whether the id is new. */
static inline gboolean
uc_ids_add (GHashTable *ids, const char *id, guint index)
{
  return g_hash_table_insert (ids, (gpointer) id, GUINT_TO_POINTER (index + 1));
}

/* The index of an id, or UC_NONE. */
static inline guint
uc_ids_find (GHashTable *ids, const char *id)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (ids, id)) - 1;
}
