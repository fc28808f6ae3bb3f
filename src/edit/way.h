/* The shortest way between two stations along existing tracks. */
#pragma once

#include "model/network.h"

/* The ports through which it leaves one station after another, or NULL if there is no way of at
 * most @max_length. */
GArray *uc_network_find_way (const UcNetwork *network, guint from, guint to, double max_length);
