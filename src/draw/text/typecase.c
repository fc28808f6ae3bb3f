#include "draw/text/typecase.h"

#define SPARE_ENTRIES 256

typedef struct {
  const char *first, *second;
  UcWeight weight;
  gboolean folded;
  UcText *text;
} Entry;

struct UcTypecase {
  char *font;
  GRecMutex lock;      /* Unlike a GMutex, ThreadSanitizer can see it. */
  GHashTable *entries; /* Under the lock. None is ever removed. */
  guint most_entries;  /* 0 until it is closed. */
  UcTypecase *previous;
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

static gboolean
is_outgrown (UcTypecase *typecase)
{
  g_autoptr (GRecMutexLocker) locker = g_rec_mutex_locker_new (&typecase->lock);
  return g_hash_table_size (typecase->entries) > typecase->most_entries;
}

UcTypecase *
uc_typecase_new (const char *font, UcTypecase *previous)
{
  if (previous && g_strcmp0 (previous->font, font) != 0)
    previous = NULL;
  if (previous && !is_outgrown (previous))
    return g_atomic_rc_box_acquire (previous);

  UcTypecase *typecase = g_atomic_rc_box_new0 (UcTypecase);
  typecase->font = g_strdup (font);
  typecase->entries = g_hash_table_new_full (hash_entry, entries_equal, release_entry, NULL);
  typecase->previous = previous;
  g_rec_mutex_init (&typecase->lock);
  return typecase;
}

void
uc_typecase_close (UcTypecase *typecase)
{
  if (typecase->most_entries > 0)
    return;
  typecase->previous = NULL;
  typecase->most_entries = 2 * g_hash_table_size (typecase->entries) + SPARE_ENTRIES;
}

static void
clear_typecase (gpointer data)
{
  UcTypecase *typecase = data;
  g_hash_table_unref (typecase->entries);
  g_free (typecase->font);
  g_rec_mutex_clear (&typecase->lock);
}

void
uc_typecase_unref (UcTypecase *typecase)
{
  g_atomic_rc_box_release_full (typecase, clear_typecase);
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

static Entry *
look_up (UcTypecase *typecase, const Entry *wanted)
{
  g_autoptr (GRecMutexLocker) locker = g_rec_mutex_locker_new (&typecase->lock);
  return g_hash_table_lookup (typecase->entries, wanted);
}

/* Takes @entry. Returns the one that counts, since another thread may have been quicker. */
static Entry *
enter (UcTypecase *typecase, Entry *entry)
{
  g_autoptr (GRecMutexLocker) locker = g_rec_mutex_locker_new (&typecase->lock);
  Entry *earlier = g_hash_table_lookup (typecase->entries, entry);
  if (earlier)
    release_entry (entry);
  else
    g_hash_table_add (typecase->entries, entry);
  return earlier ? earlier : entry;
}

static const UcText *
find_text (UcTypecase *typecase, const char *first, const char *second, UcWeight weight,
           gboolean folded)
{
  Entry wanted = { first ? first : "", second ? second : "", weight, folded };
  Entry *entry = look_up (typecase, &wanted);
  if (entry)
    return entry->text;

  entry = typecase->previous ? look_up (typecase->previous, &wanted) : NULL;
  entry = entry ? g_atomic_rc_box_acquire (entry) : new_entry (&wanted, typecase->font);
  return enter (typecase, entry)->text;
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
