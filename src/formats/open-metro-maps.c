/* OpenMetroMaps' XML: stations on the earth, lines that name them, and views. A view places the
 * stations schematically, and lists the stretches of each line that it shows.
 *
 * GMarkup knows no external entities, so no file can make us read another. */
#include "formats/ids.h"
#include "formats/projection.h"
#include "formats/readers.h"
#include "formats/routes.h"
#include "formats/size-limits.h"
#include "formats/text.h"
#include "model/error.h"

#include <glib/gi18n.h>

#define CHUNK ((gsize) 65536)
#define MAX_INTERVALS 100 /* Of one line. */

/* One <line>. Several of one name are the branches of a line. */
typedef struct {
  guint line;
  GArray *stops; /* A ring's first comes again. */
} Course;

typedef struct {
  UcReading *reading;
  UcMap *map;
  GHashTable *stations, *lines; /* By name. */
  GArray *courses;
  GArray *listed; /* For each line, whether the view has <edges> for it. */
  GArray *view;   /* UcPoint, for each station; NAN where the view has none. */
  gboolean circular;
  guint line; /* Of the open <edges>. */
  guint depth, n_views, n_stale, n_bad_colors;
} Reader;

typedef struct {
  const char **keys, **values;
} Element;

static const char *
get_text (const Element *element, const char *key)
{
  for (guint i = 0; element->keys[i]; i++)
    if (g_str_equal (element->keys[i], key))
      return element->values[i];
  return NULL;
}

static const char *
require_text (const Element *element, const char *key, GError **error)
{
  const char *text = get_text (element, key);
  if (text && *text)
    return text;
  g_set_error (error, UC_ERROR, UC_ERROR_INVALID, _ ("“%s” is missing"), key);
  return NULL;
}

static gboolean
require_number (const Element *element, const char *key, double limit, double *number,
                GError **error)
{
  g_autofree char *text = g_strdup (require_text (element, key, error));
  /* The tool has written numbers in its user's locale. */
  if (text && uc_text_to_number (g_strdelimit (g_strstrip (text), ",", '.'), number) &&
      fabs (*number) <= limit)
    return TRUE;
  if (text)
    g_set_error (error, UC_ERROR, UC_ERROR_INVALID, _ ("“%s” must be a number from %.10g to %.10g"),
                 key, -limit, limit);
  return FALSE;
}

static void
read_station (Reader *reader, const Element *element, GError **error)
{
  const char *name = require_text (element, "name", error);
  UcPoint degrees, nowhere = { NAN, NAN };
  if (!name || !require_number (element, "lon", 180, &degrees.x, error) ||
      !require_number (element, "lat", 90, &degrees.y, error))
    return;
  guint index = uc_map_add_station (reader->map, name, name, uc_mercator_from_degrees (degrees));
  g_array_append_val (reader->view, nowhere);
  if (!uc_ids_add (reader->stations, g_strdup (name), index))
    g_set_error (error, UC_ERROR, UC_ERROR_INVALID, _ ("The name “%s” is used twice"), name);
}

static void
read_line (Reader *reader, const Element *element, GError **error)
{
  const char *name = require_text (element, "name", error), *color = get_text (element, "color");
  if (!name)
    return;
  Course course = { uc_ids_find (reader->lines, name), uc_indices_new () };
  if (course.line == UC_NONE) {
    course.line = uc_map_add_line (reader->map, name, name);
    uc_ids_add (reader->lines, g_strdup (name), course.line);
    uc_indices_add (reader->listed, FALSE);
    UcLine *line = uc_map_line (reader->map, course.line);
    line->has_color = color && uc_text_to_named_color (color, &line->color);
    reader->n_bad_colors += color && !line->has_color;
  }
  reader->circular = g_strcmp0 (get_text (element, "circular"), "true") == 0;
  g_array_append_val (reader->courses, course);
}

static void
read_stop (Reader *reader, const Element *element, GError **error)
{
  const char *name = require_text (element, "station", error);
  guint station = name ? uc_ids_find (reader->stations, name) : UC_NONE;
  if (station == UC_NONE || reader->courses->len == 0) {
    if (name)
      g_set_error (error, UC_ERROR, UC_ERROR_INVALID, _ ("There is no station named “%s”"), name);
    return;
  }
  GArray *stops = g_array_index (reader->courses, Course, reader->courses->len - 1).stops;
  if (reader->circular && stops->len == 0)
    uc_indices_add (stops, station);
  g_array_insert_val (stops, stops->len - reader->circular, station);
}

static void
read_view (Reader *reader, const Element *element, GError **error)
{
  if (reader->n_views++ == 0)
    reader->map->title = g_strdup (get_text (element, "name"));
}

static guint
find_named (GHashTable *ids, const Element *element, const char *key)
{
  const char *name = get_text (element, key);
  return name ? uc_ids_find (ids, name) : UC_NONE;
}

static void
read_place (Reader *reader, const Element *element, GError **error)
{
  guint station = find_named (reader->stations, element, "name");
  UcPoint at;
  if (station == UC_NONE)
    reader->n_stale++;
  else if (require_number (element, "x", UC_MAX_METRES, &at.x, error) &&
           require_number (element, "y", UC_MAX_METRES, &at.y, error))
    g_array_index (reader->view, UcPoint, station) = at;
}

static void
read_edges (Reader *reader, const Element *element, GError **error)
{
  reader->line = find_named (reader->lines, element, "line");
  if (reader->line == UC_NONE)
    reader->n_stale++;
  else
    g_array_index (reader->listed, guint, reader->line) = TRUE;
}

static void
read_interval (Reader *reader, const Element *element, GError **error)
{
  if (reader->line == UC_NONE)
    return;
  UcLine *line = uc_map_line (reader->map, reader->line);
  guint n_before = line->routes->len;
  for (guint c = 0; c < reader->courses->len && line->routes->len < MAX_INTERVALS; c++) {
    const Course *course = &g_array_index (reader->courses, Course, c);
    if (course->line != reader->line)
      continue;
    guint from = uc_indices_find (course->stops, find_named (reader->stations, element, "from"));
    guint to = uc_indices_find (course->stops, find_named (reader->stations, element, "to"));
    if (from != UC_NONE && to != UC_NONE)
      uc_line_add_stops (line, &g_array_index (course->stops, guint, MIN (from, to)),
                         MAX (from, to) - MIN (from, to) + 1);
  }
  reader->n_stale += line->routes->len == n_before;
}

static void
start_element (GMarkupParseContext *context, const char *name, const char **keys,
               const char **values, gpointer data, GError **error)
{
  static const struct {
    const char *parent, *name;
    gboolean in_view;
    void (*read) (Reader *reader, const Element *element, GError **error);
  } elements[] = {
    { "stations", "station", FALSE, read_station }, { "lines", "line", FALSE, read_line },
    { "line", "stop", FALSE, read_stop },           { "omm-file", "view", FALSE, read_view },
    { "view", "station", TRUE, read_place },        { "view", "edges", TRUE, read_edges },
    { "edges", "interval", TRUE, read_interval },
  };
  Reader *reader = data;
  const GSList *parent = g_markup_parse_context_get_element_stack (context)->next;
  if (!parent && !g_str_equal (name, "omm-file"))
    g_set_error (error, UC_ERROR, UC_ERROR_UNSUPPORTED,
                 _ ("This is XML, but not from OpenMetroMaps: it starts with <%s>"), name);
  else if (++reader->depth > UC_MAX_NESTING)
    g_set_error (error, UC_ERROR, UC_ERROR_TOO_LARGE, _ ("Nesting is deeper than the limit of %d"),
                 UC_MAX_NESTING);
  else if (parent && uc_check_counts (reader->map->stations->len, reader->courses->len, error))
    for (guint i = 0; i < G_N_ELEMENTS (elements); i++)
      if (g_str_equal (elements[i].name, name) && g_str_equal (elements[i].parent, parent->data) &&
          (!elements[i].in_view || reader->n_views == 1))
        elements[i].read (reader, &(Element){ keys, values }, error);
}

static void
end_element (GMarkupParseContext *context, const char *name, gpointer data, GError **error)
{
  ((Reader *) data)->depth--;
}

static gboolean
parse (Reader *reader, const char *text, gsize length, GError **error)
{
  static const GMarkupParser parser = { start_element, end_element };
  g_autoptr (GMarkupParseContext) context = g_markup_parse_context_new (&parser, 0, reader, NULL);
  g_autoptr (GError) fault = NULL;
  for (gsize done = 0; done < length && !fault; done += CHUNK) {
    if (!uc_reading_advance (reader->reading, 0.9 * done / length, error))
      return FALSE;
    g_markup_parse_context_parse (context, text + done, MIN (CHUNK, length - done), &fault);
  }
  if (!fault && g_markup_parse_context_end_parse (context, &fault))
    return TRUE;
  /* GMarkup's own messages give the place, and may quote half a character. */
  g_autofree char *message = g_utf8_make_valid (fault->message, -1);
  int line = 0;
  g_markup_parse_context_get_position (context, &line, NULL);
  if (fault->domain == UC_ERROR)
    g_set_error (error, UC_ERROR, fault->code, _ ("line %u: %s"), line, fault->message);
  else
    g_set_error_literal (error, UC_ERROR, UC_ERROR_INVALID, message);
  return FALSE;
}

/* A line is whole unless the view has given it stretches, or lists only other lines. */
static void
finish_lines (Reader *reader)
{
  UcMap *map = reader->map;
  g_autofree gboolean *partial = g_new (gboolean, map->lines->len);
  g_autofree gboolean *hidden = g_new (gboolean, map->lines->len);
  gboolean any_listed = uc_indices_find (reader->listed, TRUE) != UC_NONE;
  guint n_partial = 0, n_hidden = 0, n_short = 0;
  guint n_branches = reader->courses->len - map->lines->len;
  for (guint l = 0; l < map->lines->len; l++) {
    n_partial += partial[l] = uc_map_line (map, l)->routes->len > 0;
    n_hidden += hidden[l] = any_listed && !uc_indices_get (reader->listed, l);
  }
  for (guint c = 0; c < reader->courses->len; c++) {
    const Course *course = &g_array_index (reader->courses, Course, c);
    if (!partial[course->line] && !hidden[course->line])
      n_short += !uc_line_add_stops (uc_map_line (map, course->line),
                                     (const guint *) course->stops->data, course->stops->len);
  }
  uc_map_remove_lines (map, hidden);
  uc_map_add_missing_tracks (map);
  uc_reading_count (reader->reading, n_branches,
                    ngettext ("%u line became a branch of another with the same name.",
                              "%u lines became branches of others with the same name.",
                              n_branches));
  uc_reading_count (reader->reading, n_hidden,
                    ngettext ("Skipped %u line that the view does not show.",
                              "Skipped %u lines that the view does not show.", n_hidden));
  uc_reading_count (reader->reading, n_partial,
                    ngettext ("The view shows only part of %u line, and so does the map.",
                              "The view shows only parts of %u lines, and so does the map.",
                              n_partial));
  uc_reading_count_short_routes (reader->reading, n_short);
}

static void
place_stations (Reader *reader)
{
  UcMap *map = reader->map;
  const UcPoint *view = (const UcPoint *) reader->view->data;
  for (guint port = 0; port < 2 * map->tracks->len && reader->n_views > 0; port++) {
    guint station =
        port % 2 ? uc_map_track (map, port / 2)->to : uc_map_track (map, port / 2)->from;
    if (isnan (view[station].x)) {
      uc_reading_note (reader->reading,
                       _ ("The view has no place for “%s”, so the map is geographic."),
                       uc_map_station (map, station)->name);
      reader->n_views = 0;
    }
  }
  g_autofree gboolean *unplaced = g_new0 (gboolean, map->stations->len);
  guint n_unplaced = 0;
  for (guint s = 0; s < map->stations->len && reader->n_views > 0; s++) {
    uc_map_station (map, s)->at = view[s];
    n_unplaced += unplaced[s] = isnan (view[s].x) != 0;
  }
  uc_map_remove_stations (map, unplaced);
  uc_map_rescale (map, reader->n_views > 0 ? UC_PROJECTION_NONE : UC_PROJECTION_MERCATOR);
  uc_reading_count (reader->reading, n_unplaced,
                    ngettext ("Skipped %u station that the view does not show.",
                              "Skipped %u stations that the view does not show.", n_unplaced));
}

static void
clear_course (gpointer course)
{
  g_array_unref (((Course *) course)->stops);
}

UcMap *
uc_open_metro_maps_read (UcReading *reading, const char *text, gsize length, GError **error)
{
  g_autoptr (UcMap) map = uc_map_new ();
  g_autoptr (GHashTable) stations = uc_ids_new (g_free);
  g_autoptr (GHashTable) lines = uc_ids_new (g_free);
  g_autoptr (GArray) courses = g_array_new (FALSE, FALSE, sizeof (Course));
  g_array_set_clear_func (courses, clear_course);
  g_autoptr (GArray) listed = uc_indices_new ();
  g_autoptr (GArray) view = g_array_new (FALSE, FALSE, sizeof (UcPoint));
  Reader reader = { reading, map, stations, lines, courses, listed, view, .line = UC_NONE };
  if (!parse (&reader, text, length, error))
    return NULL;
  if (g_hash_table_size (stations) == 0) {
    g_set_error (error, UC_ERROR, UC_ERROR_INVALID, _ ("The file has no stations"));
    return NULL;
  }
  guint n = MAX (reader.n_views, 1) - 1;
  uc_reading_count (reading, n,
                    ngettext ("Took the first view, and skipped %u other.",
                              "Took the first view, and skipped %u others.", n));
  finish_lines (&reader);
  place_stations (&reader);
  n = reader.n_stale;
  uc_reading_count (reading, n,
                    ngettext ("Skipped %u entry of the view that fits no station or line.",
                              "Skipped %u entries of the view that fit no station or line.", n));
  uc_reading_count_colors (reading, reader.n_bad_colors);
  return g_steal_pointer (&map);
}
