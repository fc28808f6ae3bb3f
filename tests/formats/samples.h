/* What the tests and the fuzzers of the formats share. */
#pragma once

#include "formats/read.h"

/* A zip archive of the files in @text, each of which starts with a line "== NAME". */
GBytes *uc_zip_sections (const char *text, gsize length, gboolean deflate);

/* A file from tests/formats/files. */
char *uc_sample_text (const char *name);

/* A copy of @text with the first @old, which must be there, replaced. */
char *uc_replace_once (const char *text, const char *old, const char *new);

/* Reads text, or the feed in text that starts with "==", under the name "input". */
UcImport *uc_try_text (const char *text, const UcReadOptions *options, GError **error);
UcImport *uc_import_text (const char *text);
UcImport *uc_import_sample (const char *name);

/* Asserts an error of ours whose message matches a pattern with "*". */
void uc_assert_refused (const char *text, const char *pattern);

/* Asserts the account, whose sentences are joined by "|" and matched likewise. */
void uc_assert_account (const UcImport *import, const char *pattern);

/* Asserts the lines, as in "Red: A B (C) D + B E; Ring: A B C *", where C is passed, "+" starts
 * another route, and "*" marks a ring. */
void uc_assert_lines (const UcMap *map, const char *expected);

/* Writes a map and reads it again. */
UcImport *uc_round_trip (const UcMap *map, UcFormat format);

/* Asserts that whatever a reader accepts can be saved and exported, and read again. */
void uc_assert_survives (const UcMap *map);
