/* Edits of stations and walking links. See lines.h for the contract. */
#pragma once

#include "model/map.h"

/* A station with a new id and no name. */
guint uc_edit_add_station (UcMap *map, UcPoint at);

/* Lines that ran through them are joined up again. */
void uc_edit_delete_stations (UcMap *map, const gboolean *doomed);

/* Gives @into the tracks, lines and links of @station, and its name if it has none. Returns the
 * new index of @into. */
guint uc_edit_merge_stations (UcMap *map, guint station, guint into);

/* The walking link between two stations, either way round, or UC_NONE. */
guint uc_map_find_link (const UcMap *map, guint a, guint b);
