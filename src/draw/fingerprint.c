#include "draw/fingerprint.h"

/* How far ahead to look for the place where both lists agree again. */
#define LOOK_AHEAD 8

static guint64
hash_at (const GArray *prints, guint index)
{
  return g_array_index (prints, UcFingerprint, index).hash;
}

static int
compare_hashes (gconstpointer a, gconstpointer b)
{
  guint64 first = ((const UcFingerprint *) a)->hash, second = ((const UcFingerprint *) b)->hash;
  return (first > second) - (first < second);
}

static void
take (const GArray *from, guint *position, GArray *into)
{
  g_array_append_val (into, g_array_index (from, UcFingerprint, (*position)++));
}

static gboolean
comes_soon (const GArray *prints, guint position, guint64 hash)
{
  for (guint i = position; i < MIN (prints->len, position + LOOK_AHEAD); i++)
    if (hash_at (prints, i) == hash)
      return TRUE;
  return FALSE;
}

/* Walks both lists and drops the pairs that it meets: all of them, if the lists are sorted. */
static void
drop_pairs (const GArray *a, const GArray *b, gboolean sorted, GArray *only_a, GArray *only_b)
{
  guint i = 0, j = 0;
  while (i < a->len && j < b->len) {
    if (hash_at (a, i) == hash_at (b, j)) {
      i++;
      j++;
    } else if (sorted ? hash_at (a, i) < hash_at (b, j)
                      : comes_soon (a, i, hash_at (b, j)) ||
                            (!comes_soon (b, j, hash_at (a, i)) && a->len - i > b->len - j)) {
      take (a, &i, only_a);
    } else {
      take (b, &j, only_b);
    }
  }
  while (i < a->len)
    take (a, &i, only_a);
  while (j < b->len)
    take (b, &j, only_b);
}

void
uc_fingerprints_compare (const GArray *a, const GArray *b, GArray *only_a, GArray *only_b)
{
  g_autoptr (GArray) rest_a = uc_fingerprints_new (0);
  g_autoptr (GArray) rest_b = uc_fingerprints_new (0);
  drop_pairs (a, b, FALSE, rest_a, rest_b);
  g_array_sort (rest_a, compare_hashes);
  g_array_sort (rest_b, compare_hashes);
  drop_pairs (rest_a, rest_b, TRUE, only_a, only_b);
}
