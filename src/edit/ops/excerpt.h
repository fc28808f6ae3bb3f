/* Taking a part out of one map and adding it to another, for copy and paste. */
#pragma once

#include "edit/selection.h"

/* A map of what is selected. Stations bring the tracks, links and parts of lines between them;
 * lines and tracks bring their stations. */
UcMap *uc_map_excerpt (const UcMap *map, const UcSelection *selection);

/* Adds the network, notes, rivers and areas of @excerpt, and returns a selection of them. Ids,
 * and the names and colours of lines, change only where @map already has them. */
UcSelection *uc_edit_insert (UcMap *map, const UcMap *excerpt);
