/* What the edits share: surgery on routes, and clearing up after it. */
#pragma once

#include "model/track-index.h"

/* Returns @array. */
GArray *uc_array_reverse (GArray *array);
void uc_array_assign (GArray *array, const GArray *model);
void uc_array_remove_flagged (GArray *array, const gboolean *doomed);

void uc_route_reverse (UcRoute *route);

/* Turns a ring into a plain route that starts at a stop, and ends at the one before. */
void uc_route_open (UcRoute *route, guint stop);

/* Moves the stops of a plain route from @stop onwards into a new last route of @receiver. */
UcRoute *uc_route_move_tail (UcLine *line, guint route, guint stop, UcLine *receiver);

/* Drops the flagged stops. Where that needs a new track, it takes after those that it replaces. */
void uc_route_drop_stops (UcMap *map, UcTrackIndex *index, UcRoute *route, const gboolean *doomed);

/* Drops repeated stops, routes and lines that have become too short, and passes of stations that
 * a line no longer visits. */
void uc_edit_tidy_lines (UcMap *map);

/* For each track, whether a line uses it. */
GArray *uc_map_find_used_tracks (const UcMap *map);

/* Removes the tracks that were used and no longer are. Since then tracks may only have been added.
 */
void uc_edit_remove_abandoned_tracks (UcMap *map, const GArray *was_used);
