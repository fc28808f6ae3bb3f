/* Where a line that is being drawn can go through stations that exist. */
#pragma once

#include "model/network.h"

/* A way along tracks, as the ports through which it leaves one station after another: a short one
 * that keeps to the turns of other lines, and above all avoids hairpins. NULL if it finds none of
 * at most @max_length. */
GArray *uc_network_find_way (const UcNetwork *network, guint from, guint to, double max_length);

/* Adds to @stations, in order, those that a track with one bend would run exactly over. */
void uc_map_list_stations_under (const UcMap *map, UcPoint from, UcPoint bend, UcPoint to,
                                 GArray *stations);
