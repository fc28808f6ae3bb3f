/* What the names of routes and stops say beyond the line or the station that they stand for. */
#pragma once

#include <glib.h>

/* The length of a route's name without an ending such as "-N" or " (Inbound)". */
gsize uc_route_stem_length (const char *name);

/* That stem, folded, whatever the order of its words. */
char *uc_route_name_key (const char *name);

/* "6" of "6X", or NULL. */
char *uc_route_variant_stem (const char *name);

/* "Finch" of "Finch - Southbound Platform", "Finch, Track 2" or "SB Finch". */
char *uc_stop_name_stem (const char *name);
