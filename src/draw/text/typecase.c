#include "draw/text/typecase.h"

typedef struct {
  const char *first, *second;
  UcWeight weight;
  gboolean folded;
  UcText *text;
} Entry;

struct UcTypecase {
  char *font;
  GHashTable *entries;
  const UcTypecase *previous;
};

static guint
hash_entry (gconstpointer data)
{
  const Entry *entry = data;
  return g_str_hash (entry->first) * 31 + g_str_hash (entry->second) + entry->folded;
}

static gboolean
entries_equal (gconstpointer one, gconstpointer other)
{
  const Entry *a = one, *b = other;
  return a->weight == b->weight && a->folded == b->folded && g_str_equal (a->first, b->first) &&
         g_str_equal (a->second, b->second);
}

static void
clear_entry (gpointer data)
{
  Entry *entry = data;
  g_free ((char *) entry->first);
  g_free ((char *) entry->second);
  g_clear_pointer (&entry->text, uc_text_free);
}

static void
release_entry (gpointer entry)
{
  g_atomic_rc_box_release_full (entry, clear_entry);
}

UcTypecase *
uc_typecase_new (const char *font, const UcTypecase *previous)
{
  UcTypecase *typecase = g_new (UcTypecase, 1);
  typecase->font = g_strdup (font);
  typecase->entries = g_hash_table_new_full (hash_entry, entries_equal, release_entry, NULL);
  typecase->previous = previous && g_strcmp0 (previous->font, font) == 0 ? previous : NULL;
  return typecase;
}

void
uc_typecase_close (UcTypecase *typecase)
{
  typecase->previous = NULL;
}

void
uc_typecase_free (UcTypecase *typecase)
{
  g_hash_table_unref (typecase->entries);
  g_free (typecase->font);
  g_free (typecase);
}

static Entry *
new_entry (const Entry *wanted, const char *font)
{
  Entry *entry = g_atomic_rc_box_new (Entry);
  *entry = *wanted;
  entry->first = g_strdup (wanted->first);
  entry->second = g_strdup (wanted->second);
  entry->text = (entry->folded ? uc_text_new_folded : uc_text_new) (entry->first, entry->second,
                                                                    font, entry->weight);
  return entry;
}

static const UcText *
find_text (UcTypecase *typecase, const char *first, const char *second, UcWeight weight,
           gboolean folded)
{
  Entry wanted = { first ? first : "", second ? second : "", weight, folded };
  Entry *entry = g_hash_table_lookup (typecase->entries, &wanted);
  if (entry)
    return entry->text;

  entry = typecase->previous ? g_hash_table_lookup (typecase->previous->entries, &wanted) : NULL;
  entry = entry ? g_atomic_rc_box_acquire (entry) : new_entry (&wanted, typecase->font);
  g_hash_table_add (typecase->entries, entry);
  return entry->text;
}

const UcText *
uc_typecase_set (UcTypecase *typecase, const char *first, const char *second, UcWeight weight)
{
  return find_text (typecase, first, second, weight, FALSE);
}

const UcText *
uc_typecase_fold (UcTypecase *typecase, const char *first, const char *second, UcWeight weight)
{
  return find_text (typecase, first, second, weight, TRUE);
}
