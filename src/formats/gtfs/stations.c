/* Platforms become stations: by their parent, or else by name and nearness. */
#include "formats/gtfs/names.h"
#include "formats/gtfs/timetable.h"
#include "formats/ids.h"
#include "formats/projection.h"
#include "formats/size-limits.h"
#include "formats/text.h"

#include <glib/gi18n.h>

#define SAME_NAME_METRES 250
#define NEAR_ORIGIN_METRES 200000
#define MAX_ANCESTORS 4 /* A boarding area has a platform, which has a station. */
#define MAX_NAMESAKES 2000

enum {
  STOP_ID,
  LATITUDE,
  LONGITUDE,
  NAME,
  PARENT,
  LOCATION_TYPE
};

static UcFeedStop *
get_stop (const UcTimetable *timetable, guint index)
{
  return &g_array_index (timetable->stops, UcFeedStop, index);
}

static void
read_stop (UcFeedRow *row, gpointer data)
{
  UcTimetable *timetable = data;
  const char *id = uc_feed_text (row, STOP_ID);
  if (!*id || g_hash_table_contains (timetable->stop_ids, id)) {
    uc_feed_skip (row, &row->repeated);
    return;
  }
  UcPoint degrees = { .y = uc_feed_number (row, LATITUDE, 90) };
  degrees.x = uc_feed_number (row, LONGITUDE, 180);
  gboolean located = !isnan (degrees.x + degrees.y);
  UcFeedStop stop = {
    .id = g_string_chunk_insert (timetable->texts, id),
    .name = g_string_chunk_insert (timetable->texts, uc_feed_text (row, NAME)),
    .parent = g_string_chunk_insert (timetable->texts, uc_feed_text (row, PARENT)),
    .at = located ? uc_mercator_from_degrees (degrees) : (UcPoint){ NAN, NAN },
    .is_station = *uc_feed_text (row, LOCATION_TYPE) == '1',
    .station = UC_NONE,
  };
  uc_ids_add (timetable->stop_ids, stop.id, timetable->stops->len);
  g_array_append_val (timetable->stops, stop);
}

/* Feeds write 0, 0 for a place that they do not know, unless they really lie around there. */
static void
forget_false_origins (UcTimetable *timetable)
{
  gboolean near = FALSE;
  for (guint s = 0; s < timetable->stops->len; s++)
    near |= uc_point_length (get_stop (timetable, s)->at) > 0 &&
            uc_point_length (get_stop (timetable, s)->at) < NEAR_ORIGIN_METRES;
  for (guint s = 0; s < timetable->stops->len && !near; s++)
    if (uc_point_length (get_stop (timetable, s)->at) == 0)
      get_stop (timetable, s)->at = (UcPoint){ NAN, NAN };
}

gboolean
uc_timetable_read_stops (UcTimetable *timetable, GError **error)
{
  static const UcFeedTable table = {
    .name = "stops.txt",
    .columns = { "stop_id", "stop_lat", "stop_lon", "stop_name", "parent_station",
                 "location_type" },
    .n_required = 3,
    .progress_from = 0.1,
    .progress_to = 0.15,
    .max_rows = UC_MAX_FEED_ROWS,
    .read_row = read_stop,
  };
  if (!uc_feed_read_table (&timetable->source, &table, timetable, error))
    return FALSE;
  forget_false_origins (timetable);
  return TRUE;
}

typedef struct {
  UcTimetable *timetable;
  GHashTable *names; /* From a name's key to the latest station that has it. */
  GArray *namesakes; /* For each station, the one before it with its key. */
  GArray *n_members;
  guint n_orphans, n_unplaced;
} Merger;

static guint
find_ancestor (const UcTimetable *timetable, guint stop)
{
  for (guint i = 0; i < MAX_ANCESTORS && !get_stop (timetable, stop)->is_station; i++) {
    guint parent = uc_ids_find (timetable->stop_ids, get_stop (timetable, stop)->parent);
    stop = parent == UC_NONE ? stop : parent;
  }
  return stop;
}

/* It has the words sorted, since "Oak St & 1st Av" is opposite "1st Av & Oak St". */
static char *
key_of (const UcFeedStop *stop)
{
  g_autofree char *stem = uc_stop_name_stem (stop->name);
  return uc_text_sort_words (stem);
}

static guint
add_station (Merger *merger, const UcFeedStop *stop, UcPoint at, gboolean by_the_road)
{
  UcTimetable *timetable = merger->timetable;
  guint station =
      uc_map_add_station (timetable->map, stop->id, *stop->name ? stop->name : NULL, at);
  char *key = key_of (stop);
  uc_indices_add (merger->namesakes, uc_ids_find (merger->names, key));
  uc_ids_add (merger->names, key, station);
  uc_indices_add (merger->n_members, 1);
  uc_indices_add (timetable->by_the_road, by_the_road);
  return station;
}

/* A station lies amid its stops, and is no longer named for the platform of its first. */
static void
add_member (UcStation *station, const UcFeedStop *stop, guint n_members)
{
  station->at = uc_point_lerp (station->at, stop->at, 1.0 / n_members);
  g_autofree char *stem = uc_stop_name_stem (station->name);
  if (!g_str_equal (station->name, stop->name))
    uc_text_set (&station->name, stem);
}

static guint
join_namesake (Merger *merger, const UcFeedStop *stop)
{
  UcMap *map = merger->timetable->map;
  g_autofree char *key = key_of (stop);
  guint nearest = UC_NONE, station = *key ? uc_ids_find (merger->names, key) : UC_NONE;
  double least = SAME_NAME_METRES;
  for (guint n = 0; station != UC_NONE && n < MAX_NAMESAKES;
       station = uc_indices_get (merger->namesakes, station), n++) {
    double metres = uc_mercator_distance (uc_map_station (map, station)->at, stop->at);
    nearest = metres < least ? station : nearest;
    least = MIN (least, metres);
  }
  if (nearest == UC_NONE)
    return add_station (merger, stop, stop->at, TRUE);
  if (uc_indices_get (merger->timetable->by_the_road, nearest))
    add_member (uc_map_station (map, nearest), stop,
                ++g_array_index (merger->n_members, guint, nearest));
  return nearest;
}

/* Stops with a parent go first, so that the others can join their stations. */
static void
place_stop (Merger *merger, guint index, gboolean parents_first)
{
  UcFeedStop *stop = get_stop (merger->timetable, index);
  UcFeedStop *ancestor = get_stop (merger->timetable, find_ancestor (merger->timetable, index));
  if (parents_first != (ancestor != stop || stop->is_station))
    return;
  UcPoint at = isnan (ancestor->at.x) ? stop->at : ancestor->at;
  if (ancestor->station == UC_NONE && !isnan (at.x))
    ancestor->station =
        parents_first ? add_station (merger, ancestor, at, FALSE) : join_namesake (merger, stop);
  stop->station = ancestor->station;
  merger->n_unplaced += stop->station == UC_NONE;
  merger->n_orphans += !parents_first && *stop->parent;
}

gboolean
uc_timetable_make_stations (UcTimetable *timetable, GError **error)
{
  guint n_stops = timetable->stops->len;
  g_autofree gboolean *called = g_new0 (gboolean, n_stops);
  for (guint p = 0; p < timetable->patterns->len; p++)
    for (guint i = 0; i < uc_timetable_pattern (timetable, p)->calls->len; i++)
      called[uc_pattern_place (uc_timetable_pattern (timetable, p), i)] = TRUE;

  g_autoptr (GHashTable) names = uc_ids_new (g_free);
  g_autoptr (GArray) namesakes = uc_indices_new ();
  g_autoptr (GArray) n_members = uc_indices_new ();
  Merger merger = { timetable, names, namesakes, n_members };
  for (guint i = 0; i < 2 * n_stops; i++) {
    if (called[i % n_stops])
      place_stop (&merger, i % n_stops, i < n_stops);
    if (!uc_check_counts (timetable->map->stations->len, 0, error))
      return FALSE;
  }
  g_autofree guint *stations = g_new (guint, n_stops);
  for (guint s = 0; s < n_stops; s++)
    stations[s] = get_stop (timetable, s)->station;
  uc_timetable_move_calls (timetable, stations);

  UcReading *reading = timetable->source.reading;
  guint n = merger.n_orphans;
  uc_reading_count (
      reading, n,
      ngettext ("%u stop names a parent station that does not exist, and was merged by name.",
                "%u stops name parent stations that do not exist, and were merged by name.", n));
  n = merger.n_unplaced;
  uc_reading_count (
      reading, n,
      ngettext ("Skipped %u stop without a position.", "Skipped %u stops without a position.", n));
  return TRUE;
}

guint
uc_timetable_find_proper_station (const UcTimetable *timetable, const char *id)
{
  guint stop = uc_ids_find (timetable->stop_ids, id);
  guint station =
      stop == UC_NONE ? UC_NONE : get_stop (timetable, find_ancestor (timetable, stop))->station;
  return station == UC_NONE || uc_indices_get (timetable->by_the_road, station) ? UC_NONE : station;
}
