#include "formats/table/table.h"

#include "formats/text.h"
#include "model/error.h"

#include <glib/gi18n.h>

#define MAX_ROWS_ABOVE 30

/* Each column's headings, folded and without punctuation. An earlier one beats a later one. */
static const char *const headings[UC_N_COLUMNS][16] = {
  [UC_COLUMN_LINE] = { "line", "linename", "lines", "linie", "línea", "linea", "ligne", "route",
                       "routename", "routeshortname", "routeid" },
  [UC_COLUMN_STATION] = { "station", "stationname", "stations", "stopname", "haltestelle",
                          "bahnhof", "estación", "estacion", "parada", "gare", "arrêt", "stop",
                          "name" },
  [UC_COLUMN_X] = { "x" },
  [UC_COLUMN_Y] = { "y" },
  [UC_COLUMN_LATITUDE] = { "lat", "latitude", "stoplat", "latitud", "breite", "breitengrad" },
  [UC_COLUMN_LONGITUDE] = { "lon", "longitude", "lng", "long", "stoplon", "longitud", "länge",
                            "längengrad" },
  [UC_COLUMN_COLOR] = { "colour", "color", "linecolour", "linecolor", "routecolor", "farbe",
                        "couleur" },
  [UC_COLUMN_BRANCH] = { "branch", "ast", "zweig", "ramal", "branche" },
  [UC_COLUMN_ORDER] = { "order", "sequence", "stopsequence", "stoporder", "seq", "reihenfolge",
                        "orden" },
  [UC_COLUMN_KIND] = { "kind" },
  [UC_COLUMN_LINE_ID] = { "line_id", "lineid" },
  [UC_COLUMN_STATION_ID] = { "station_id", "stationid" },
};

const char *
uc_column_heading (UcColumn column)
{
  return headings[column][0];
}

/* "Latitude (°)" and "Line_Name" become "latitude" and "linename". */
static char *
simplify_heading (const char *text)
{
  char *heading = uc_text_fold (text), *out = heading;
  for (const char *at = heading; *at && *at != '(' && *at != '['; at++)
    if (!g_ascii_ispunct (*at) && *at != ' ')
      *out++ = *at;
  *out = '\0';
  return heading;
}

/* Reads the current row as a header, and returns a column that has two equal claims, or UC_NONE. */
static guint
match_row (const UcCsv *csv, UcTableHeader *header)
{
  guint ranks[UC_N_COLUMNS], twice = UC_NONE;
  for (guint c = 0; c < UC_N_COLUMNS; c++)
    header->place[c] = ranks[c] = UC_NONE;
  for (guint field = 0; field < csv->n_fields; field++) {
    g_autofree char *heading = simplify_heading (uc_csv_field (csv, field));
    for (guint c = 0; c < UC_N_COLUMNS; c++) {
      for (guint rank = 0; headings[c][rank] && rank <= ranks[c]; rank++) {
        if (g_str_equal (heading, headings[c][rank])) {
          twice = rank == ranks[c] ? c : twice;
          ranks[c] = rank;
          header->place[c] = field;
        }
      }
    }
  }
  header->width = csv->n_fields;
  return twice;
}

static gboolean
has (const UcTableHeader *header, UcColumn column)
{
  return header->place[column] != UC_NONE;
}

static void
check_header (UcCsv *csv, const UcTableHeader *header, guint twice)
{
  if (twice != UC_NONE)
    uc_csv_fail (csv, _ ("The header has the column “%s” twice"), uc_column_heading (twice));
  for (UcColumn c = UC_COLUMN_X; c <= UC_COLUMN_LONGITUDE; c++)
    if (has (header, c) && !has (header, c ^ 1))
      uc_csv_fail (csv, _ ("The header has the column “%s” but not “%s”"), uc_column_heading (c),
                   uc_column_heading (c ^ 1));
}

/* The first row is a title if it has just one cell with text, and is no hint or comment. */
static char *
read_title (const UcCsv *csv)
{
  for (guint field = 1; field < csv->n_fields; field++)
    if (*uc_csv_field (csv, field))
      return NULL;
  const char *text = uc_csv_field (csv, 0);
  return g_ascii_strncasecmp (text, "sep=", 4) == 0 || strchr ("#`", *text) ? NULL
                                                                            : g_strdup (text);
}

/* Notes in @near a row that has only one of the two columns that are needed. */
static gboolean
seek_header (UcCsv *csv, UcTableHeader *header, GError **near)
{
  g_autofree char *title = NULL;
  for (guint row = 0; row < MAX_ROWS_ABOVE && uc_csv_next (csv); row++) {
    guint twice = match_row (csv, header);
    gboolean has_line = has (header, UC_COLUMN_LINE), has_station = has (header, UC_COLUMN_STATION);
    if (has_line && has_station) {
      check_header (csv, header, twice);
      header->title = g_steal_pointer (&title);
      return TRUE;
    }
    if ((has_line || has_station) && !*near) {
      uc_csv_fail (csv, _ ("The header has the column “%s” but not “%s”"),
                   uc_column_heading (has_station), uc_column_heading (has_line));
      uc_csv_finish (csv, near);
    }
    if (!title && row < 2)
      title = read_title (csv);
  }
  return FALSE;
}

gboolean
uc_table_find_header (UcCsv *csv, UcTableHeader *header, GError **error)
{
  const UcCsv fresh = *csv;
  g_autoptr (GError) near = NULL;
  for (const char *separator = ",;\t|"; *separator; separator++) {
    uc_csv_clear (csv);
    *csv = fresh;
    csv->separator = *separator;
    if (seek_header (csv, header, &near))
      return uc_csv_finish (csv, error);
  }
  if (near)
    g_propagate_error (error, g_steal_pointer (&near));
  else
    g_set_error (
        error, UC_ERROR, UC_ERROR_UNSUPPORTED,
        _ ("The file is in no format that Uncross reads; a table needs a header with the columns “line” and “station”"));
  return FALSE;
}
