/* Finding stations and lines by their names. */
#pragma once

#include "model/map.h"

/* Up to @limit indices of stations whose label or second name holds @query, whatever the case and
 * the accents. Names that start with it come first, then those with a word that does. */
GArray *uc_search_stations (const UcMap *map, const char *query, guint limit);

/* The indices of all lines, in the order of the legend. */
GArray *uc_list_lines_by_name (const UcMap *map);
