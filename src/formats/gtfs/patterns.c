/* Boils stop_times.txt, whose rows may come in any order, down to the patterns of chosen routes. */
#include "formats/gtfs/timetable.h"
#include "formats/ids.h"
#include "model/error.h"

#include <glib/gi18n.h>

enum {
  TRIP_ID,
  SEQUENCE,
  STOP_ID,
  PICKUP,
  DROP_OFF
};

typedef struct {
  guint trip, sequence;
  UcCall call;
} Row;

typedef struct {
  UcTimetable *timetable;
  GArray *rows;
  GString *trip_id; /* Of the row above, which is nearly always that of this row too. */
  guint trip;
  guint *ranks; /* For each trip, 1 + how many others came before its first row. */
  guint n_ranked;
  gboolean unsorted;
} Reader;

static int
compare_rows (gconstpointer first, gconstpointer second)
{
  const Row *a = first, *b = second;
  if (a->trip != b->trip)
    return a->trip < b->trip ? -1 : 1;
  return (a->sequence > b->sequence) - (a->sequence < b->sequence);
}

/* Trips are renumbered as they come, so that a table in the usual order needs no sorting. */
static guint
rank_trip (Reader *reader)
{
  if (!reader->ranks[reader->trip])
    reader->ranks[reader->trip] = ++reader->n_ranked;
  return reader->ranks[reader->trip] - 1;
}

static void
read_row (UcFeedRow *row, gpointer data)
{
  Reader *reader = data;
  UcTimetable *timetable = reader->timetable;
  const char *trip_id = uc_feed_text (row, TRIP_ID);
  if (!g_str_equal (trip_id, reader->trip_id->str))
    reader->trip =
        uc_ids_find (timetable->trip_ids, g_string_assign (reader->trip_id, trip_id)->str);
  if (reader->trip == UC_NONE) {
    uc_feed_skip (row, &row->unknown);
    return;
  }
  guint route = g_array_index (timetable->trips, UcTrip, reader->trip).route;
  if (route == UC_NONE || !uc_timetable_route (timetable, route)->listed.chosen)
    return;
  guint stop = uc_ids_find (timetable->stop_ids, uc_feed_text (row, STOP_ID));
  double sequence = uc_feed_number (row, SEQUENCE, G_MAXUINT);
  if (!(sequence >= 0))
    uc_csv_fail (&row->csv, _ ("The column “%s” is empty or negative"), "stop_sequence");
  else if (stop == UC_NONE)
    uc_feed_skip (row, &row->unknown);
  else if (reader->rows->len == UC_MAX_FEED_CALLS)
    g_set_error (&row->csv.error, UC_ERROR, UC_ERROR_TOO_LARGE,
                 _ ("The chosen routes have more rows than the limit of %d"), UC_MAX_FEED_CALLS);
  if (row->csv.error || stop == UC_NONE)
    return;
  gboolean passes = *uc_feed_text (row, PICKUP) == '1' && *uc_feed_text (row, DROP_OFF) == '1';
  Row kept = { rank_trip (reader), (guint) sequence, { stop, !passes } };
  GArray *rows = reader->rows;
  reader->unsorted |=
      rows->len > 0 && compare_rows (&g_array_index (rows, Row, rows->len - 1), &kept) > 0;
  g_array_append_val (rows, kept);
}

/* @known maps a route with its calls to the pattern's index. */
static void
add_trip (UcTimetable *timetable, GHashTable *known, const UcTrip *trip, GArray *calls)
{
  GByteArray *spelled =
      g_byte_array_append (g_byte_array_new (), (const guint8 *) &trip->route, sizeof trip->route);
  g_autoptr (GBytes) key = g_byte_array_free_to_bytes (
      g_byte_array_append (spelled, (const guint8 *) calls->data, calls->len * sizeof (UcCall)));
  guint index = GPOINTER_TO_UINT (g_hash_table_lookup (known, key)) - 1;
  if (index == UC_NONE) {
    UcPattern pattern = { trip->route, UC_NONE, g_array_copy (calls) };
    index = g_array_append_val (timetable->patterns, pattern)->len - 1;
    g_hash_table_insert (known, g_steal_pointer (&key), GUINT_TO_POINTER (index + 1));
  }
  uc_timetable_pattern (timetable, index)->n_trips++;
  uc_timetable_pattern (timetable, index)->runs += trip->runs;
}

/* In the order of trips.txt, so that the order of the rows changes nothing. */
static void
collect_patterns (const Reader *reader)
{
  UcTimetable *timetable = reader->timetable;
  const Row *rows = (const Row *) reader->rows->data;
  g_autofree guint *starts = g_new0 (guint, reader->n_ranked + 1);
  for (guint i = 0; i < reader->rows->len; i++)
    starts[rows[i].trip + 1] = i + 1;
  g_autoptr (GHashTable) known =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autoptr (GArray) calls = g_array_new (FALSE, FALSE, sizeof (UcCall));
  for (guint t = 0; t < timetable->trips->len; t++) {
    guint rank = reader->ranks[t];
    if (!rank)
      continue;
    g_array_set_size (calls, starts[rank] - starts[rank - 1]);
    for (guint i = 0; i < calls->len; i++)
      g_array_index (calls, UcCall, i) = rows[starts[rank - 1] + i].call;
    add_trip (timetable, known, &g_array_index (timetable->trips, UcTrip, t), calls);
  }
}

gboolean
uc_timetable_read_patterns (UcTimetable *timetable, GError **error)
{
  static const UcFeedTable table = {
    .name = "stop_times.txt",
    .columns = { "trip_id", "stop_sequence", "stop_id", "pickup_type", "drop_off_type" },
    .n_required = 3,
    .progress_from = 0.15,
    .progress_to = 0.85,
    .read_row = read_row,
  };
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (Row));
  g_autoptr (GString) trip_id = g_string_new (NULL);
  g_autofree guint *ranks = g_new0 (guint, timetable->trips->len);
  Reader reader = { timetable, rows, trip_id, UC_NONE, ranks };
  if (!uc_feed_read_table (&timetable->source, &table, &reader, error))
    return FALSE;
  if (reader.unsorted)
    g_array_sort (rows, compare_rows);
  collect_patterns (&reader);
  return TRUE;
}
