/* The legend: for each line a sample, its name, and where it runs. Lengths are in ems. */
#include "draw/labels/badges.h"
#include "draw/shapes/compose.h"
#include "draw/shapes/termini.h"

#include <string.h>

#define PADDING 1.1
#define ROW_HEIGHT 1.8
#define SAMPLE_LENGTH 2.5
#define SAMPLE_WIDTH 0.34
#define SPACE 0.6
#define COLUMN_GAP 2

#define MAX_BADGE_CHARACTERS 7
#define MAX_DESCRIBED_LINES 60
#define MAX_CHARACTERS 76
#define USUAL_CHARACTERS 56 /* Further termini are listed while they fit in these. */
#define MIN_ROWS 8

typedef struct {
  guint line;
  char *order;
  const UcText *name, *route; /* Either may be NULL. */
} Entry;

typedef struct {
  const UcMap *map;
  GArray *entries;
  gboolean badges; /* Short names look best as they do on the map. */
  double em, name_width, route_width;
} Legend;

static void
clear_entry (gpointer entry)
{
  g_free (((Entry *) entry)->order);
}

/* A key that sorts names as people do, U2 before U10, and alike in every locale. */
static char *
order_key (const char *name)
{
  GString *key = g_string_new (NULL);
  while (*name) {
    size_t n_digits = strspn (name, "0123456789");
    if (n_digits > 0)
      g_string_append_c (key, '0' + MIN (n_digits, 9));
    for (size_t i = 0; i < MAX (n_digits, 1); i++)
      g_string_append_c (key, g_ascii_tolower (*name++));
  }
  return g_string_free (key, FALSE);
}

static int
compare_entries (gconstpointer a, gconstpointer b)
{
  return strcmp (((const Entry *) a)->order, ((const Entry *) b)->order);
}

static const UcText *
set_row (UcTypecase *typecase, const char *words, UcWeight weight)
{
  g_autofree char *clean = uc_text_clean (words ? words : "");
  if (g_utf8_strlen (clean, -1) <= MAX_CHARACTERS)
    return uc_typecase_set (typecase, clean, NULL, weight);
  g_autofree char *start = g_utf8_substring (clean, 0, MAX_CHARACTERS - 1);
  g_autofree char *cut = g_strconcat (start, "…", NULL);
  return uc_typecase_set (typecase, cut, NULL, weight);
}

static void
list_entries (Legend *legend, const UcNetwork *network, UcTypecase *typecase)
{
  const UcMap *map = legend->map;
  for (guint i = 0; i < map->lines->len; i++) {
    const char *name = uc_map_line (map, i)->name;
    legend->badges &= !name || g_utf8_strlen (name, -1) <= MAX_BADGE_CHARACTERS;
  }
  for (guint i = 0; i < map->lines->len; i++) {
    const UcLine *line = uc_map_line (map, i);
    if (line->routes->len == 0)
      continue;
    Entry entry = { i, order_key (line->name ? line->name : "") };
    entry.name = legend->badges ? uc_badge_text (typecase, line)
                                : set_row (typecase, line->name, UC_WEIGHT_BOLD);
    g_autofree char *route = map->lines->len <= MAX_DESCRIBED_LINES
                                 ? uc_describe_termini (network, i, USUAL_CHARACTERS)
                                 : NULL;
    entry.route = set_row (typecase, route, UC_WEIGHT_REGULAR);
    if (entry.name)
      legend->name_width =
          MAX (legend->name_width,
               SPACE + (legend->badges ? uc_badge_width (entry.name) : entry.name->width));
    if (entry.route)
      legend->route_width = MAX (legend->route_width, SPACE + entry.route->width);
    g_array_append_val (legend->entries, entry);
  }
  g_array_sort (legend->entries, compare_entries);
}

/* Adds a row of text that starts at @left, on the baseline of a row whose middle is at that height.
 */
static void
add_words (GArray *shapes, const UcText *text, UcPoint left, double em)
{
  UcPoint origin = uc_text_row_origin (text, 0, UC_ALIGN_LEFT);
  UcPoint centre = { left.x - origin.x, left.y + 0.35 - origin.y };
  UcShape shape = uc_shape_for_text (UC_SHEET_LEGEND, text, uc_point_scale (centre, em), em);
  uc_shapes_add (shapes, &shape);
}

static void
add_entry (GArray *shapes, const Legend *legend, const Entry *entry, UcPoint left)
{
  double em = legend->em, x = left.x + SAMPLE_LENGTH + SPACE;
  UcPath sample = { 0 };
  uc_path_move_to (&sample, uc_point_scale (left, em));
  uc_path_line_to (&sample, (UcPoint){ (left.x + SAMPLE_LENGTH) * em, left.y * em });
  uc_shapes_add_line (shapes, UC_SHEET_LEGEND, legend->map, entry->line, sample, SAMPLE_WIDTH * em);

  if (entry->name && legend->badges) {
    double width = legend->name_width - SPACE;
    UcFrame frame = { { (x + width / 2) * em, left.y * em }, width * em, UC_BADGE_HEIGHT * em, 0 };
    uc_compose_badge (
        shapes, legend->map,
        &(UcShape){
            .sheet = UC_SHEET_LEGEND, .line = entry->line, .text = entry->name, .frame = frame });
  } else if (entry->name) {
    add_words (shapes, entry->name, (UcPoint){ x, left.y }, em);
  }
  if (entry->route)
    add_words (shapes, entry->route, (UcPoint){ x + legend->name_width, left.y }, em);
}

UcPoint
uc_compose_legend (GArray *shapes, const UcNetwork *network, UcTypecase *typecase, double em,
                   double max_height)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_array_set_clear_func (entries, clear_entry);
  Legend legend = { network->map, entries, TRUE, em };
  list_entries (&legend, network, typecase);
  if (legend.name_width + legend.route_width == 0)
    return (UcPoint){ 0, 0 };

  guint n_columns = ceil (entries->len / MAX (MIN_ROWS, floor (max_height / em / ROW_HEIGHT)));
  guint n_rows = (entries->len + n_columns - 1) / n_columns;
  double pitch = SAMPLE_LENGTH + legend.name_width + legend.route_width + COLUMN_GAP;
  double top = PADDING - 0.3;
  UcPoint size = { (n_columns * pitch - COLUMN_GAP + 2 * PADDING) * em,
                   (n_rows * ROW_HEIGHT + 2 * top) * em };

  UcShape card = { .sheet = UC_SHEET_LEGEND,
                   .line = UC_NONE,
                   .fill = UC_INK_PAPER,
                   .stroke = UC_INK_RULE,
                   .width = 0.07 * em,
                   .frame = uc_frame_from_box ((UcBox){ { 0, 0 }, size }) };
  uc_frame_trace (&card.frame, 0.6 * em, &card.path);
  uc_shapes_add (shapes, &card);
  for (guint i = 0; i < entries->len; i++) {
    guint column = i / n_rows, row = i % n_rows;
    add_entry (shapes, &legend, &g_array_index (entries, Entry, i),
               (UcPoint){ PADDING + column * pitch, top + (row + 0.5) * ROW_HEIGHT });
  }
  return size;
}
