/* A feed's routes and trips, and the choice among them. */
#include "formats/gtfs/names.h"
#include "formats/gtfs/timetable.h"
#include "formats/ids.h"
#include "formats/text.h"
#include "model/error.h"

#include <glib/gi18n.h>

enum {
  ROUTE_ID,
  TYPE,
  SHORT_NAME,
  LONG_NAME,
  AGENCY,
  COLOR
};
enum {
  TRIP_ID,
  TRIP_ROUTE,
  SERVICE
};

static void
read_route (UcFeedRow *row, gpointer data)
{
  UcTimetable *timetable = data;
  const char *id = uc_feed_text (row, ROUTE_ID), *short_name = uc_feed_text (row, SHORT_NAME),
             *long_name = uc_feed_text (row, LONG_NAME);
  if (!*id || g_hash_table_contains (timetable->route_ids, id)) {
    uc_feed_skip (row, &row->repeated);
    return;
  }
  UcTimetableRoute *route = g_new0 (UcTimetableRoute, 1);
  UcFeedRoute *listed = &route->listed;
  listed->id = g_strdup (id);
  listed->name = g_strdup (*short_name ? short_name : *long_name ? long_name : id);
  listed->description = g_strdup (g_str_equal (listed->name, long_name) ? "" : long_name);
  listed->mode = uc_feed_mode_of_type (uc_feed_number (row, TYPE, G_MAXINT));
  listed->has_color = uc_text_to_cell_color (uc_feed_text (row, COLOR), &listed->color);
  route->agency = g_strdup (uc_feed_text (row, AGENCY));
  uc_ids_add (timetable->route_ids, listed->id, timetable->routes->len);
  g_ptr_array_add (timetable->routes, route);
}

static void
read_trip (UcFeedRow *row, gpointer data)
{
  UcTimetable *timetable = data;
  const char *id = uc_feed_text (row, TRIP_ID);
  const double *days = g_hash_table_lookup (timetable->service_days, uc_feed_text (row, SERVICE));
  UcTrip trip = { uc_ids_find (timetable->route_ids, uc_feed_text (row, TRIP_ROUTE)),
                  days ? (float) MAX (*days, 1) : 1 };
  if (!*id || g_hash_table_contains (timetable->trip_ids, id)) {
    uc_feed_skip (row, &row->repeated);
    return;
  }
  if (trip.route == UC_NONE)
    uc_feed_skip (row, &row->unknown);
  else
    uc_timetable_route (timetable, trip.route)->listed.n_trips++;
  uc_ids_add (timetable->trip_ids, g_string_chunk_insert (timetable->texts, id),
              timetable->trips->len);
  g_array_append_val (timetable->trips, trip);
}

static void
choose_by_default (UcTimetable *timetable)
{
  gboolean any_rail = FALSE;
  for (guint r = 0; r < timetable->routes->len; r++) {
    const UcFeedRoute *route = &uc_timetable_route (timetable, r)->listed;
    any_rail |= route->n_trips > 0 && route->mode->rail_like;
  }
  for (guint r = 0; r < timetable->routes->len; r++) {
    UcFeedRoute *route = &uc_timetable_route (timetable, r)->listed;
    route->chosen = route->mode->rail_like || !any_rail;
  }
}

gboolean
uc_timetable_read_routes (UcTimetable *timetable, GError **error)
{
  static const UcFeedTable routes = {
    .name = "routes.txt",
    .columns = { "route_id", "route_type", "route_short_name", "route_long_name", "agency_id",
                 "route_color" },
    .n_required = 1,
    .max_rows = UC_MAX_FEED_ROWS / 10,
    .read_row = read_route,
  };
  static const UcFeedTable trips = {
    .name = "trips.txt",
    .columns = { "trip_id", "route_id", "service_id" },
    .n_required = 2,
    .progress_to = 0.1,
    .max_rows = UC_MAX_FEED_ROWS,
    .read_row = read_trip,
  };
  if (!uc_feed_read_table (&timetable->source, &routes, timetable, error) ||
      !uc_feed_read_table (&timetable->source, &trips, timetable, error))
    return FALSE;
  choose_by_default (timetable);
  return TRUE;
}

static gboolean
has_mode (const UcFeedRoute *route, const char *const *modes)
{
  for (const char *const *name = modes; name && *name; name++)
    if (uc_feed_mode_find (*name) == route->mode || g_ascii_strcasecmp (*name, UC_ALL_MODES) == 0)
      return TRUE;
  return !modes;
}

static gboolean
has_name (const UcFeedRoute *route, const char *wanted, gboolean loosely)
{
  g_autofree char *name = loosely ? uc_route_name_key (route->name) : uc_text_fold (route->name);
  g_autofree char *description = uc_text_fold (route->description);
  g_autofree char *key = loosely ? uc_route_name_key (wanted) : uc_text_fold (wanted);
  return *key && (g_str_equal (name, key) || g_str_equal (description, key));
}

/* An id names one route. Failing that, a name does: exactly, or else in all its directions. */
static gboolean
choose_named (UcTimetable *timetable, const char *wanted)
{
  guint index = uc_ids_find (timetable->route_ids, wanted);
  if (index != UC_NONE)
    return uc_timetable_route (timetable, index)->listed.chosen = TRUE;
  gboolean found = FALSE;
  for (int loosely = FALSE; loosely <= TRUE && !found; loosely++) {
    for (guint r = 0; r < timetable->routes->len; r++) {
      UcFeedRoute *route = &uc_timetable_route (timetable, r)->listed;
      if (has_name (route, wanted, loosely))
        found = route->chosen = TRUE;
    }
  }
  return found;
}

static void
fail_empty_choice (const UcTimetable *timetable, GError **error)
{
  guint n_modes = 0;
  const UcFeedMode *modes = uc_feed_modes (&n_modes);
  g_autoptr (GString) present = g_string_new (NULL);
  for (guint m = 0; m < n_modes; m++) {
    gboolean found = FALSE;
    for (guint r = 0; r < timetable->routes->len; r++)
      found |= uc_timetable_route (timetable, r)->listed.mode == &modes[m] &&
               uc_timetable_route (timetable, r)->listed.n_trips > 0;
    if (found)
      g_string_append_printf (present, "%s%s", present->len ? ", " : "", modes[m].name);
  }
  if (present->len)
    g_set_error (error, UC_ERROR, UC_ERROR_INVALID,
                 _ ("No route with trips was chosen; the feed’s modes are: %s"), present->str);
  else
    g_set_error (error, UC_ERROR, UC_ERROR_INVALID, _ ("No route of the feed has any trips"));
}

gboolean
uc_timetable_choose_routes (UcTimetable *timetable, GError **error)
{
  UcReading *reading = timetable->source.reading;
  const char *const *modes = reading->options.modes, *const *names = reading->options.routes;
  if (!uc_feed_check_modes (modes, error))
    return FALSE;
  for (guint r = 0; r < timetable->routes->len && (modes || names); r++)
    uc_timetable_route (timetable, r)->listed.chosen = !names;
  for (const char *const *name = names; name && *name; name++) {
    if (!choose_named (timetable, *name)) {
      g_set_error (error, UC_ERROR, UC_ERROR_INVALID,
                   _ ("The feed has no route with the id or name “%s”"), *name);
      return FALSE;
    }
  }
  guint n_chosen = 0, n_idle = 0, n_other = 0;
  for (guint r = 0; r < timetable->routes->len; r++) {
    UcFeedRoute *route = &uc_timetable_route (timetable, r)->listed;
    route->chosen &= has_mode (route, modes);
    n_idle += route->chosen && route->n_trips == 0;
    n_other += !route->chosen && route->n_trips > 0 && !modes && !names;
    route->chosen &= route->n_trips > 0;
    n_chosen += route->chosen;
  }
  uc_reading_count (reading, n_other,
                    ngettext ("Left out %u route that does not run on rails.",
                              "Left out %u routes that do not run on rails.", n_other));
  uc_reading_count (
      reading, n_idle,
      ngettext ("Skipped %u route without trips.", "Skipped %u routes without trips.", n_idle));
  if (n_chosen == 0)
    fail_empty_choice (timetable, error);
  return n_chosen > 0;
}
