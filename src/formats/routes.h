/* Makes a line's routes out of what other formats give instead. */
#pragma once

#include "model/map.h"

/* Adds a route through @stops, minding the habits of lists: a station twice in a row counts once,
 * and coming back to the first makes a ring. Returns FALSE when too few stops are left for one. */
gboolean uc_line_add_stops (UcLine *line, const guint *stops, guint n_stops);

/* Whether that would take these stops for a ring. */
gboolean uc_stops_close_ring (const guint *stops, guint n_stops);

/* A line passes through station @at between two of its neighbours. With @to being UC_NONE, it only
 * uses the track from @from. */
typedef struct {
  guint from, at, to;
} UcPassage;

/* How far a turn departs from straight on, in degrees. */
double uc_passage_bend (const UcMap *map, const UcPassage *turn);

/* Adds routes that have exactly these tracks and turns. @passages lists each turn both ways round,
 * and each track from both ends; it is left sorted. */
void uc_line_add_passages (UcLine *line, const UcMap *map, GArray *passages);
