/* Turns junctions that only shape a track into its bends. */
#pragma once

#include "model/map.h"

/* Adds the tracks of a map that has routes but no tracks yet. A junction that every line simply
 * runs through becomes a bend, unless that would give two stations a second track. */
void uc_map_lay_tracks_through_junctions (UcMap *map);
