/* Edits of lines. Like all of edit/ops/, these change a map that the caller alone owns, leave it
 * valid, and carry its stored orders and pins along. A stop is a position in a route.
 *
 * A line that loses its last route is removed. A track goes with the last line that leaves it. */
#pragma once

#include "model/map.h"

/* A line with the next free name and an unused colour. The caller must give it a route. */
guint uc_edit_add_line (UcMap *map);

/* The name and the colour that it would get. */
char *uc_map_next_line_name (const UcMap *map);
UcColor uc_map_next_line_color (const UcMap *map);

/* The stations stay. */
void uc_edit_delete_line (UcMap *map, guint line);
void uc_edit_delete_lines (UcMap *map, const gboolean *doomed);

/* The line then runs straight from the stop before to the stop after. */
void uc_edit_remove_stop (UcMap *map, guint line, guint route, guint stop);

/* Whether the line passes a station without stopping. */
void uc_edit_set_passing (UcMap *map, guint line, guint station, gboolean passing);

void uc_edit_reverse_line (UcMap *map, guint line);

/* Makes a new line of what follows a middle stop, with the branches on that part, and returns it.
 * A ring is opened at the stop instead. */
gboolean uc_edit_can_split_line (const UcMap *map, guint line, guint route, guint stop);
guint uc_edit_split_line (UcMap *map, guint line, guint route, guint stop);

/* Makes @other, which must share a station with @line, part of it: they run through where both
 * end, and otherwise it becomes a branch. Returns the new index of @line. */
gboolean uc_edit_can_join_lines (const UcMap *map, guint line, guint other);
guint uc_edit_join_lines (UcMap *map, guint line, guint other);

/* Whether any of the line's routes visits the station. */
gboolean uc_line_visits (const UcLine *line, guint station);
