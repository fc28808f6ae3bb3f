/* What the files that read and write tables of stops share. */
#pragma once

#include "formats/csv.h"
#include "formats/reading.h"

typedef enum {
  UC_COLUMN_LINE,
  UC_COLUMN_STATION,
  UC_COLUMN_X,
  UC_COLUMN_Y,
  UC_COLUMN_LATITUDE,
  UC_COLUMN_LONGITUDE,
  UC_COLUMN_COLOR,
  UC_COLUMN_BRANCH,
  UC_COLUMN_ORDER,
  UC_COLUMN_KIND,
  UC_COLUMN_LINE_ID,
  UC_COLUMN_STATION_ID,
  UC_N_COLUMNS,
} UcColumn;

/* The values of the column `kind`, which is empty for a plain stop. */
#define UC_KIND_JUNCTION "junction"
#define UC_KIND_PASS "pass"

typedef struct {
  guint place[UC_N_COLUMNS]; /* UC_NONE for a column that the table lacks. */
  guint width;
  char *title;
} UcTableHeader;

/* The heading that we write. */
const char *uc_column_heading (UcColumn column);

/* Finds the separator and the header, and leaves @csv, which must be fresh, just after that. */
gboolean uc_table_find_header (UcCsv *csv, UcTableHeader *header, GError **error);

/* Whether a spreadsheet would take the text for a formula, once any apostrophes are off its start.
 * We write one more apostrophe before such text, and take one off when reading. */
gboolean uc_table_needs_guard (const char *text);

/* The decimal mark that a number shows: a point, a comma, or 0 when it has none or, like "1,234",
 * could be read either way. */
char uc_table_decimal_mark (const char *text);

/* Reads a number whose digits may be grouped. @mark settles the case of "1,234". With 0 there,
 * such a number fails, and sets @ambiguous. */
gboolean uc_table_number (const char *text, char mark, double *number, gboolean *ambiguous);

/* A row with nothing but its first cell, and no stops below it, is a footnote and not a line. */
void uc_table_drop_remarks (UcMap *map, UcReading *reading);

/* The columns x and y are for map units, but mapping programs put degrees or metres there. */
void uc_table_place_by_x_and_y (UcMap *map, UcReading *reading);

/* Points out the first few names that differ only as “St. Paul’s” and “St Pauls” do. */
void uc_table_note_misspellings (const UcMap *map, UcReading *reading);

/* Places the stations of a map that has tracks but no positions. */
gboolean uc_table_lay_out (UcMap *map, UcReading *reading, GError **error);
