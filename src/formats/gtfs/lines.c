/* Routes that are only directions or variants of each other become one line. */
#include "formats/gtfs/names.h"
#include "formats/gtfs/timetable.h"
#include "formats/ids.h"
#include "formats/size-limits.h"

#include <glib/gi18n.h>

#define MAX_CANDIDATES 200
#define MAX_COMPARED 1000

typedef struct {
  const UcTimetableRoute *route; /* Its first. */
  GHashTable *stations;
  guint namesake; /* The line before it with the same key. */
} Line;

typedef struct {
  UcTimetable *timetable;
  GHashTable *keys;
  GArray *lines;
} Merger;

static char *
key_of (const UcTimetableRoute *route, const char *name)
{
  g_autofree char *key = uc_route_name_key (name);
  return g_strjoin ("\n", route->agency, route->listed.mode->name, key, NULL);
}

static gboolean
is_near_any (const UcTimetable *timetable, gpointer station, GHashTable *stations)
{
  GHashTableIter iter;
  g_hash_table_iter_init (&iter, stations);
  for (gpointer other; g_hash_table_iter_next (&iter, &other, NULL);)
    if (uc_timetable_metres (timetable, GPOINTER_TO_UINT (station), GPOINTER_TO_UINT (other)) <
        UC_FACING_METRES)
      return TRUE;
  return FALSE;
}

/* A stop across the street counts too, where there are few enough to compare them all. */
static guint
count_shared (const UcTimetable *timetable, GHashTable *a, GHashTable *b)
{
  gboolean few = g_hash_table_size (a) + g_hash_table_size (b) < MAX_COMPARED;
  GHashTableIter iter;
  guint n = 0;
  g_hash_table_iter_init (&iter, a);
  for (gpointer station; g_hash_table_iter_next (&iter, &station, NULL);)
    n += g_hash_table_contains (b, station) || (few && is_near_any (timetable, station, b));
  return n;
}

/* Whether a route with a like name belongs to a line. A name alone is not enough: a city may have
 * three shuttles named "S". */
static gboolean
belongs (const UcTimetable *timetable, const UcFeedRoute *route, GHashTable *stations,
         const Line *line, gboolean as_variant)
{
  const UcFeedRoute *first = &line->route->listed;
  guint n_shared = count_shared (timetable, stations, line->stations),
        n_own = g_hash_table_size (stations);
  gboolean same_color = route->has_color == first->has_color && route->color == first->color;
  if (as_variant) {
    gboolean express = g_ascii_toupper (route->name[strlen (route->name) - 1]) == 'X';
    gboolean alike =
        same_color && *route->description && g_str_equal (route->description, first->description);
    return (express || alike) && 4 * n_shared >= 3 * n_own;
  }
  if (g_str_equal (route->name, first->name))
    return n_shared > 0;
  return same_color && 2 * n_shared >= MIN (n_own, g_hash_table_size (line->stations));
}

static guint
find_line (Merger *merger, const UcTimetableRoute *route, GHashTable *stations, gboolean as_variant)
{
  g_autofree char *name =
      as_variant ? uc_route_variant_stem (route->listed.name) : g_strdup (route->listed.name);
  g_autofree char *key = name ? key_of (route, name) : NULL;
  guint index = key ? uc_ids_find (merger->keys, key) : UC_NONE;
  for (guint n = 0; index != UC_NONE && n < MAX_CANDIDATES; n++) {
    const Line *line = &g_array_index (merger->lines, Line, index);
    if (belongs (merger->timetable, &route->listed, stations, line, as_variant))
      return index;
    index = line->namesake;
  }
  return UC_NONE;
}

static guint
add_line (Merger *merger, const UcTimetableRoute *route, GHashTable *stations)
{
  UcMap *map = merger->timetable->map;
  guint index = uc_map_add_line (map, route->listed.id, route->listed.name);
  if (route->listed.has_color) {
    uc_map_line (map, index)->has_color = TRUE;
    uc_map_line (map, index)->color = route->listed.color;
  }
  char *key = key_of (route, route->listed.name);
  Line line = { route, g_hash_table_ref (stations), uc_ids_find (merger->keys, key) };
  uc_ids_add (merger->keys, key, index);
  g_array_append_val (merger->lines, line);
  return index;
}

static guint
place_route (Merger *merger, const UcTimetableRoute *route, GHashTable *stations)
{
  guint index = find_line (merger, route, stations, FALSE);
  if (index == UC_NONE) {
    index = find_line (merger, route, stations, TRUE);
    return index == UC_NONE ? add_line (merger, route, stations) : index;
  }
  char *name = uc_map_line (merger->timetable->map, index)->name;
  if (!g_str_equal (name, route->listed.name))
    name[uc_route_stem_length (name)] = '\0';
  GHashTableIter iter;
  g_hash_table_iter_init (&iter, stations);
  for (gpointer station; g_hash_table_iter_next (&iter, &station, NULL);)
    g_hash_table_add (g_array_index (merger->lines, Line, index).stations, station);
  return index;
}

static void
free_set (gpointer set)
{
  if (set)
    g_hash_table_unref (set);
}

/* For each route, the set of its stations, or NULL if no trip of it goes anywhere. */
static GPtrArray *
collect_stations (const UcTimetable *timetable)
{
  GPtrArray *sets = g_ptr_array_new_with_free_func (free_set);
  g_ptr_array_set_size (sets, (int) timetable->routes->len);
  for (guint p = 0; p < timetable->patterns->len; p++) {
    const UcPattern *pattern = uc_timetable_pattern (timetable, p);
    for (guint i = 0; i < pattern->calls->len && pattern->calls->len > 1; i++) {
      if (!sets->pdata[pattern->route])
        sets->pdata[pattern->route] = g_hash_table_new (NULL, NULL);
      g_hash_table_add (sets->pdata[pattern->route],
                        GUINT_TO_POINTER (uc_pattern_place (pattern, i)));
    }
  }
  return sets;
}

static int
compare_routes (gconstpointer a, gconstpointer b, gpointer timetable)
{
  return uc_feed_route_compare (&uc_timetable_route (timetable, *(const guint *) a)->listed,
                                &uc_timetable_route (timetable, *(const guint *) b)->listed);
}

static void
clear_line (gpointer line)
{
  g_hash_table_unref (((Line *) line)->stations);
}

gboolean
uc_timetable_make_lines (UcTimetable *timetable, GError **error)
{
  g_autoptr (GPtrArray) stations = collect_stations (timetable);
  g_autoptr (GArray) order = uc_indices_new ();
  guint n_short = 0;
  for (guint r = 0; r < timetable->routes->len; r++) {
    if (stations->pdata[r])
      uc_indices_add (order, r);
    n_short += !stations->pdata[r] && uc_timetable_route (timetable, r)->listed.chosen;
  }
  g_array_sort_with_data (order, compare_routes, timetable);

  g_autoptr (GHashTable) keys = uc_ids_new (g_free);
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Line));
  g_array_set_clear_func (lines, clear_line);
  Merger merger = { timetable, keys, lines };
  g_autofree guint *line_of = g_new (guint, timetable->routes->len);
  for (guint i = 0; i < order->len; i++) {
    guint r = uc_indices_get (order, i);
    line_of[r] = place_route (&merger, uc_timetable_route (timetable, r), stations->pdata[r]);
    if (!uc_check_counts (0, lines->len, error))
      return FALSE;
  }
  for (guint p = 0; p < timetable->patterns->len; p++) {
    UcPattern *pattern = uc_timetable_pattern (timetable, p);
    pattern->line = pattern->calls->len > 1 ? line_of[pattern->route] : UC_NONE;
  }
  UcReading *reading = timetable->source.reading;
  guint n = order->len - lines->len;
  uc_reading_count_short_routes (reading, n_short);
  uc_reading_count (
      reading, n,
      ngettext ("Merged %u route into a line of which it is a direction or a variant.",
                "Merged %u routes into lines of which they are directions or variants.", n));
  return TRUE;
}
