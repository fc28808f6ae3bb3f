/* A GTFS feed is a timetable. These steps find the network's map in it. */
#include "formats/gtfs/timetable.h"
#include "formats/projection.h"
#include "formats/readers.h"
#include "model/error.h"

#include <glib/gi18n.h>

static void
read_agency (UcFeedRow *row, gpointer names)
{
  g_ptr_array_add (names, g_strdup (uc_feed_text (row, 0)));
}

static gboolean
read_title (UcTimetable *timetable, GError **error)
{
  static const UcFeedTable table = {
    .name = "agency.txt",
    .optional = TRUE,
    .columns = { "agency_name" },
    .n_required = 1,
    .max_rows = UC_MAX_FEED_ROWS,
    .read_row = read_agency,
  };
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  gboolean done = uc_feed_read_table (&timetable->source, &table, names, error);
  if (names->len == 1 && *(char *) names->pdata[0])
    uc_text_set (&timetable->map->title, names->pdata[0]);
  return done;
}

UcMap *
uc_gtfs_read (UcReading *reading, const char *path, GBytes *bytes, GError **error)
{
  static UcTimetableStep *const steps[] = {
    read_title,
    uc_timetable_read_calendar,
    uc_timetable_read_routes,
    uc_timetable_choose_routes,
    uc_timetable_read_frequencies,
    uc_timetable_read_stops,
    uc_timetable_read_patterns,
    uc_timetable_make_stations,
    uc_timetable_read_transfers,
    uc_timetable_make_lines,
    uc_timetable_join_streets,
    uc_timetable_route_expresses,
    uc_timetable_make_routes,
    uc_timetable_choose_colors,
  };
  reading->import->format = UC_FORMAT_GTFS;
  g_autoptr (UcTimetable) timetable = uc_timetable_new (reading, path, bytes);
  if (!uc_feed_source_open (&timetable->source, error))
    return NULL;
  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    if (!steps[i](timetable, error))
      return NULL;
  if (timetable->map->lines->len == 0) {
    g_set_error (error, UC_ERROR, UC_ERROR_INVALID,
                 _ ("stop_times.txt: No trip of the chosen routes calls at two known stations"));
    return NULL;
  }
  if (timetable->source.guessed_encoding)
    uc_reading_note (reading, _ ("The text is not UTF-8, and was read as Windows-1252."));
  uc_map_rescale (timetable->map, UC_PROJECTION_MERCATOR);
  return uc_map_ref (timetable->map);
}

static int
compare_listed (gconstpointer a, gconstpointer b)
{
  return uc_feed_route_compare (*(UcFeedRoute *const *) a, *(UcFeedRoute *const *) b);
}

GPtrArray *
uc_feed_list_routes (const char *path, GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) account = g_ptr_array_new_with_free_func (g_free);
  UcReading reading = { .cancellable = cancellable, .import = &(UcImport){ .account = account } };
  g_autoptr (UcTimetable) timetable = uc_timetable_new (&reading, path, NULL);
  if (!uc_feed_source_open (&timetable->source, error) ||
      !uc_timetable_read_routes (timetable, error)) {
    g_autofree char *name = g_filename_display_name (path);
    g_prefix_error (error, "%s: ", name);
    return NULL;
  }
  /* A UcTimetableRoute starts with its UcFeedRoute. */
  GPtrArray *routes = g_ptr_array_ref (timetable->routes);
  for (guint r = routes->len; r > 0; r--)
    if (uc_timetable_route (timetable, r - 1)->listed.n_trips == 0)
      g_ptr_array_remove_index_fast (routes, r - 1);
  g_ptr_array_sort (routes, compare_listed);
  return routes;
}
