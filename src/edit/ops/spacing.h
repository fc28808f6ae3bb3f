/* Sliding stations along their tracks. See lines.h for the contract. */
#pragma once

#include "model/map.h"

/* Spaces stations evenly along the tracks between them, whose course stays. Does nothing and
 * returns FALSE unless those tracks form one chain that was shaped on purpose: with bends, or at
 * multiples of 45°. */
gboolean uc_edit_space_along_tracks (UcMap *map, const GArray *stations);
