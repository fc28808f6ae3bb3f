/* Our own file format, described in docs/file-format.md. To open a user's file, see read.h. */
#pragma once

#include "model/map.h"

/* Reads UTF-8 text. Errors give the place and the cause, but know no file name. */
UcMap *uc_metro_read (const char *text, gsize length, GError **error);

/* The same map always gives the same bytes, which are followed by a NUL that is not counted. The
 * orders are written as the map stores them: see uc_layout_to_map(). */
GBytes *uc_metro_write (const UcMap *map);
