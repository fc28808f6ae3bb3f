/* A table with one row for each stop, in order. */
#include "formats/ids.h"
#include "formats/projection.h"
#include "formats/readers.h"
#include "formats/routes.h"
#include "formats/size-limits.h"
#include "formats/table/table.h"
#include "formats/text.h"
#include "model/error.h"

#include <glib/gi18n.h>

#define SAME_STATION_METRES 400 /* Of Mercator; rows of one name within this are one station. */
#define MAX_NAMESAKES 1000

typedef struct {
  guint route, row;
  double order;
  guint station;
} Stop;

typedef struct {
  guint row;      /* Where it first came. */
  guint namesake; /* The one before it with the same name, or UC_NONE. */
} Origin;

typedef struct {
  UcCsv csv;
  UcTableHeader header;
  UcColumn across, down; /* The columns of a position. */
  char decimal_mark;
  UcMap *map;
  GHashTable *stations, *lines, *routes;
  GArray *stops, *origins, *route_lines;
  guint line; /* Of the row above. */
  guint n_continued, n_alone, n_namesakes;
} Reader;

static const char *
cell (const Reader *reader, UcColumn column)
{
  const char *text = uc_csv_field (&reader->csv, reader->header.place[column]);
  return text + (*text == '\'' && uc_table_needs_guard (text));
}

/* Whether the rest of the table has nothing in a column. */
static gboolean
is_unused (const Reader *reader, UcColumn column)
{
  const UcCsv *rest = &reader->csv;
  g_auto (UcCsv) csv = { rest->separator, rest->at, rest->end };
  while (reader->header.place[column] != UC_NONE && uc_csv_next (&csv))
    if (*uc_csv_field (&csv, reader->header.place[column]))
      return FALSE;
  return TRUE;
}

/* Looks through the rest of the table for a number that shows which decimal mark it uses. */
static char
find_decimal_mark (const Reader *reader)
{
  const UcCsv *rest = &reader->csv;
  g_auto (UcCsv) csv = { rest->separator, rest->at, rest->end };
  char mark = 0;
  while (!mark && reader->header.place[reader->across] != UC_NONE && uc_csv_next (&csv)) {
    mark = uc_table_decimal_mark (uc_csv_field (&csv, reader->header.place[reader->across]));
    if (!mark)
      mark = uc_table_decimal_mark (uc_csv_field (&csv, reader->header.place[reader->down]));
  }
  return mark;
}

/* NAN for an empty cell. */
static double
read_number (Reader *reader, UcColumn column, double limit)
{
  const char *text = cell (reader, column), *heading = uc_column_heading (column);
  char mark = reader->decimal_mark;
  /* Degrees have no thousands, and a point is decimal unless semicolons hint otherwise. */
  if (limit < 1000)
    mark = strchr (text, ',') ? ',' : '.';
  else if (!mark && reader->csv.separator != ';' && strchr (text, '.'))
    mark = '.';
  double number = NAN;
  gboolean ambiguous = FALSE;
  if (!*text || (uc_table_number (text, mark, &number, &ambiguous) && fabs (number) <= limit))
    return number;
  if (ambiguous)
    uc_csv_fail (
        &reader->csv,
        _ ("“%s” in the column “%s” could have decimals or thousands; write it with two or four decimals, or with no separator"),
        text, heading);
  else
    uc_csv_fail_number (&reader->csv, text, heading, fabs (number) > limit ? limit : NAN);
  return NAN;
}

static UcPoint
read_position (Reader *reader)
{
  gboolean degrees = reader->across == UC_COLUMN_LONGITUDE;
  UcPoint at = { .x = read_number (reader, reader->across, degrees ? 180 : UC_MAX_METRES) };
  at.y = read_number (reader, reader->down, degrees ? 90 : UC_MAX_METRES);
  if (!isnan (at.x) != !isnan (at.y))
    uc_csv_fail (&reader->csv, _ ("The column “%s” is empty"),
                 uc_column_heading (isnan (at.x) ? reader->across : reader->down));
  return degrees && !isnan (at.x) ? uc_mercator_from_degrees (at) : at;
}

/* What tells stations or lines apart: the id where there is one, else the name. */
static char *
key_of (const char *id, const char *name)
{
  return *id ? g_strconcat ("\n", id, NULL) : uc_text_fold (name);
}

/* The one of a name's stations that a row at this position means, or UC_NONE for a new one. */
static guint
choose_namesake (Reader *reader, guint station, UcPoint at)
{
  const Origin *origins = (const Origin *) reader->origins->data;
  if (isnan (at.x) && origins[station].namesake != UC_NONE)
    uc_csv_fail (
        &reader->csv,
        _ ("Several stations are named “%s”, and this row has no position to tell which it means"),
        cell (reader, UC_COLUMN_STATION));
  double reach = reader->across == UC_COLUMN_LONGITUDE ? SAME_STATION_METRES : 0;
  for (guint n = 0; station != UC_NONE && n < MAX_NAMESAKES;
       station = origins[station].namesake, n++)
    if (!(uc_point_distance (uc_map_station (reader->map, station)->at, at) > reach))
      return station;
  reader->n_namesakes++;
  return UC_NONE;
}

static guint
read_station (Reader *reader)
{
  const char *id = cell (reader, UC_COLUMN_STATION_ID), *name = cell (reader, UC_COLUMN_STATION);
  UcPoint at = read_position (reader);
  g_autofree char *key = key_of (id, name);
  guint namesake = uc_ids_find (reader->stations, key);
  guint index = *id || namesake == UC_NONE ? namesake : choose_namesake (reader, namesake, at);
  if (index == UC_NONE) {
    index = uc_map_add_station (reader->map, id, *name ? name : NULL, at);
    uc_ids_add (reader->stations, g_steal_pointer (&key), index);
    Origin origin = { reader->csv.line, namesake };
    g_array_append_val (reader->origins, origin);
  }
  UcStation *station = uc_map_station (reader->map, index);
  if (isnan (station->at.x))
    station->at = at;
  station->junction |= g_ascii_strcasecmp (cell (reader, UC_COLUMN_KIND), UC_KIND_JUNCTION) == 0;
  return index;
}

/* An empty cell continues the line above, as a merged cell does. */
static void
read_line (Reader *reader)
{
  const char *id = cell (reader, UC_COLUMN_LINE_ID), *name = cell (reader, UC_COLUMN_LINE);
  g_autofree char *key = key_of (id, name);
  if (!*key) {
    *(reader->line == UC_NONE ? &reader->n_alone : &reader->n_continued) += 1;
    return;
  }
  reader->line = uc_ids_find (reader->lines, key);
  if (reader->line == UC_NONE) {
    reader->line = uc_map_add_line (reader->map, id, *name ? name : NULL);
    uc_ids_add (reader->lines, g_steal_pointer (&key), reader->line);
  }
  UcLine *line = uc_map_line (reader->map, reader->line);
  const char *text = cell (reader, UC_COLUMN_COLOR);
  UcColor color = 0;
  if (*text && !uc_text_to_cell_color (text, &color))
    uc_csv_fail (&reader->csv, _ ("“%s” is not a colour such as #1b6ca8"), text);
  else if (*text && line->has_color && line->color != color)
    uc_csv_fail (&reader->csv, _ ("The line “%s” had another colour above"), name);
  line->color = *text ? color : line->color;
  line->has_color |= *text != '\0';
}

static guint
read_route (Reader *reader)
{
  g_autofree char *branch = uc_text_fold (cell (reader, UC_COLUMN_BRANCH));
  g_autofree char *key = g_strdup_printf ("%u %s", reader->line, branch);
  guint route = uc_ids_find (reader->routes, key);
  if (route == UC_NONE) {
    route = reader->route_lines->len;
    uc_indices_add (reader->route_lines, reader->line);
    uc_ids_add (reader->routes, g_steal_pointer (&key), route);
  }
  return route;
}

/* Tables that were pasted together repeat their header. */
static gboolean
repeats_header (const Reader *reader)
{
  return g_ascii_strcasecmp (cell (reader, UC_COLUMN_LINE), uc_column_heading (UC_COLUMN_LINE)) ==
             0 &&
         g_ascii_strcasecmp (cell (reader, UC_COLUMN_STATION),
                             uc_column_heading (UC_COLUMN_STATION)) == 0;
}

static void
read_row (Reader *reader)
{
  UcCsv *csv = &reader->csv;
  for (guint field = reader->header.width; field < csv->n_fields; field++)
    if (*uc_csv_field (csv, field))
      uc_csv_fail (
          csv,
          _ ("The row has more cells than the header; put quotes around any name or number that holds “%c”"),
          csv->separator);
  if (repeats_header (reader))
    return;
  gboolean has_station = *cell (reader, UC_COLUMN_STATION) || *cell (reader, UC_COLUMN_STATION_ID);
  if (!has_station && *cell (reader, reader->across))
    uc_csv_fail (csv, _ ("The column “%s” is empty"), uc_column_heading (UC_COLUMN_STATION));
  read_line (reader);
  guint station = has_station ? read_station (reader) : UC_NONE;
  if (station == UC_NONE || reader->line == UC_NONE)
    return;
  Stop stop = { read_route (reader), csv->line,
                read_number (reader, UC_COLUMN_ORDER, UC_MAX_METRES), station };
  if (isnan (stop.order) && reader->header.place[UC_COLUMN_ORDER] != UC_NONE)
    uc_csv_fail (csv, _ ("The column “%s” is empty"), uc_column_heading (UC_COLUMN_ORDER));
  g_array_append_val (reader->stops, stop);
  if (g_ascii_strcasecmp (cell (reader, UC_COLUMN_KIND), UC_KIND_PASS) == 0)
    uc_indices_add (uc_map_line (reader->map, reader->line)->passes, station);
}

static int
compare_stops (gconstpointer first, gconstpointer second)
{
  const Stop *a = first, *b = second;
  if (a->route != b->route)
    return a->route < b->route ? -1 : 1;
  return (a->order > b->order) - (a->order < b->order);
}

static void
add_routes (Reader *reader, UcReading *reading)
{
  g_array_sort (reader->stops, compare_stops); /* It is stable. */
  const Stop *stops = (const Stop *) reader->stops->data;
  g_autoptr (GArray) stations = uc_indices_new ();
  guint n_short = 0;
  for (guint i = 0; i < reader->stops->len; i++) {
    uc_indices_add (stations, stops[i].station);
    if (i + 1 < reader->stops->len && stops[i + 1].route == stops[i].route) {
      reader->csv.line = stops[i + 1].row;
      if (stops[i + 1].order == stops[i].order && stops[i + 1].station != stops[i].station)
        uc_csv_fail (
            &reader->csv,
            _ ("Two stops have the same place in the order; tell branches apart with a column “branch”"));
      continue;
    }
    UcLine *line = uc_map_line (reader->map, uc_indices_get (reader->route_lines, stops[i].route));
    n_short += !uc_line_add_stops (line, (const guint *) stations->data, stations->len);
    g_array_set_size (stations, 0);
  }
  uc_map_add_missing_tracks (reader->map);
  uc_reading_count_short_routes (reading, n_short);
}

/* Numbers what the table has given no id. @given is the table of keys. */
static void
fill_id (char **id, char prefix, guint *counter, GHashTable *given)
{
  while (!**id) {
    g_autofree char *key = g_strdup_printf ("\n%c%u", prefix, ++*counter);
    if (!g_hash_table_contains (given, key))
      uc_text_set (id, key + 1);
  }
}

/* Counts the stations that have a position, and fails if others lack one. */
static guint
finish_stations (Reader *reader)
{
  UcMap *map = reader->map;
  guint n_placed = 0, unplaced = UC_NONE;
  for (guint l = 0, counter = 0; l < map->lines->len; l++)
    fill_id (&uc_map_line (map, l)->id, 'l', &counter, reader->lines);
  for (guint s = 0, counter = 0; s < map->stations->len; s++) {
    fill_id (&uc_map_station (map, s)->id, 's', &counter, reader->stations);
    if (isnan (uc_map_station (map, s)->at.x))
      unplaced = MIN (unplaced, s);
    else
      n_placed++;
  }
  if (map->stations->len == 0)
    uc_csv_fail (&reader->csv, _ ("The table has no stations below its header"));
  if (n_placed > 0 && unplaced != UC_NONE) {
    reader->csv.line = g_array_index (reader->origins, Origin, unplaced).row;
    uc_csv_fail (&reader->csv, _ ("“%s” has no position; give one to every station or to none"),
                 uc_station_label (uc_map_station (map, unplaced)));
  }
  return n_placed;
}

static gboolean
read_table (Reader *reader, UcReading *reading, const char *text, GError **error)
{
  UcCsv *csv = &reader->csv;
  if (!uc_table_find_header (csv, &reader->header, error))
    return FALSE;
  gboolean degrees = is_unused (reader, UC_COLUMN_X) && is_unused (reader, UC_COLUMN_Y);
  reader->across = degrees ? UC_COLUMN_LONGITUDE : UC_COLUMN_X;
  reader->down = degrees ? UC_COLUMN_LATITUDE : UC_COLUMN_Y;
  reader->decimal_mark = find_decimal_mark (reader);
  while (uc_csv_next (csv) &&
         uc_reading_advance (reading, 0.5 * (csv->at - text) / (csv->end - text), &csv->error) &&
         uc_check_counts (reader->map->stations->len, reader->map->lines->len, &csv->error))
    read_row (reader);
  if (!csv->error)
    add_routes (reader, reading);
  uc_table_drop_remarks (reader->map, reading);
  guint n_placed = finish_stations (reader);
  if (!uc_csv_finish (csv, error))
    return FALSE;
  if (reader->header.place[UC_COLUMN_STATION_ID] == UC_NONE)
    uc_table_note_misspellings (reader->map, reading);
  if (n_placed == 0)
    return uc_table_lay_out (reader->map, reading, error);
  if (degrees)
    uc_map_rescale (reader->map, UC_PROJECTION_MERCATOR);
  else
    uc_table_place_by_x_and_y (reader->map, reading);
  return TRUE;
}

UcMap *
uc_table_read (UcReading *reading, const char *text, gsize length, GError **error)
{
  g_autoptr (UcMap) map = uc_map_new ();
  g_autoptr (GHashTable) stations = uc_ids_new (g_free);
  g_autoptr (GHashTable) lines = uc_ids_new (g_free);
  g_autoptr (GHashTable) routes = uc_ids_new (g_free);
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (Stop));
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (Origin));
  g_autoptr (GArray) route_lines = uc_indices_new ();
  Reader reader = { .csv = { .at = text, .end = text + length },
                    .map = map,
                    stations,
                    lines,
                    routes,
                    stops,
                    origins,
                    route_lines,
                    UC_NONE };

  gboolean done = read_table (&reader, reading, text, error);
  map->title = reader.header.title;
  if (map->title)
    uc_reading_note (reading, _ ("Took “%s”, above the header, for the title."), map->title);
  uc_csv_clear (&reader.csv);
  guint n = reader.n_continued;
  uc_reading_count (reading, n,
                    ngettext ("%u row names no line, and continues the one above.",
                              "%u rows name no line, and continue the one above.", n));
  n = reader.n_alone;
  uc_reading_count (reading, n,
                    ngettext ("%u row comes before any line, so its station stands alone.",
                              "%u rows come before any line, so their stations stand alone.", n));
  n = reader.n_namesakes;
  uc_reading_count (
      reading, n,
      ngettext ("%u station has another’s name but not its position, and was kept apart.",
                "%u stations have another’s name but not its position, and were kept apart.", n));
  return done ? g_steal_pointer (&map) : NULL;
}
