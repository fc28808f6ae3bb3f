/* A folder for the running test alone, which goes when the test ends.
 *
 * G_TEST_OPTION_ISOLATE_DIRS would give one too, but leaks in GLib 2.74. */
#pragma once

#include <glib.h>

const char *uc_scratch_folder (void);

/* The path of a file in it. */
char *uc_scratch_path (const char *name);

/* Writes a file in it, with any folders on the way. */
void uc_scratch_write (const char *name, const char *text);
void uc_scratch_write_bytes (const char *name, GBytes *bytes);

/* NULL for a file that is not there. */
char *uc_scratch_read (const char *name);
