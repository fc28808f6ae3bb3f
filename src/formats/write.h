/* Writes a map in one of the formats that we write. Safe on any thread. */
#pragma once

#include "formats/format.h"
#include "model/map.h"

#include <gio/gio.h>

/* @format is UC_FORMAT_METRO, UC_FORMAT_LINE_GRAPH or UC_FORMAT_TABLE. */
GBytes *uc_write_bytes (const UcMap *map, UcFormat format);

/* Replaces a file all at once or not at all. It follows symbolic links, keeps permissions, and
 * refuses a read-only file. Errors are in G_IO_ERROR, and name the file and the cause. */
gboolean uc_save_bytes (GBytes *bytes, const char *path, GError **error);

/* Both of the above. */
gboolean uc_save_map (const UcMap *map, UcFormat format, const char *path, GError **error);
