/* The marks on the ends of lines. A side here is that of the file: travelling along the route. */
#pragma once

#include "model/network.h"

/* Whether a route starts or finishes at this slot, and the line really ends there. */
gboolean uc_end_is_markable (const UcNetwork *network, guint slot);

/* Whether the first such route starts there, so that its left is the port's left. */
gboolean uc_end_is_start (const UcNetwork *network, guint slot);

UcSide uc_end_get_side (const UcNetwork *network, guint slot);

/* @map is a copy of the network's, with the same routes. */
void uc_edit_mark_end (UcMap *map, const UcNetwork *network, guint slot, UcSide side);
