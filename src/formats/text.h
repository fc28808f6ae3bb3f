/* Text as people save it: its encoding, places in it, and the values that it spells. */
#pragma once

#include "model/artwork.h"

/* UTF-8 without a byte-order mark or a NUL, from UTF-8, UTF-16, UTF-32, a code page that XML
 * declares, or Windows-1252. Sets @guessed when it was the last, which no file can mark. */
GBytes *uc_text_decode (GBytes *bytes, gboolean *guessed, GError **error);

/* Why text that is not UTF-8 is no Windows-1252 either; NULL if it may well be. */
const char *uc_text_doubt_windows_1252 (const char *data, gsize size);

char *uc_text_from_windows_1252 (const char *text, gsize length);

/* "line 3, column 14", for a byte offset into UTF-8. */
char *uc_text_place (const char *text, gsize offset);

/* Reads "#rrggbb" or "#rgb", in either case, with or without the "#". */
gboolean uc_text_to_color (const char *text, UcColor *color);

/* The same, or an English name as in CSS. */
gboolean uc_text_to_named_color (const char *text, UcColor *color);

/* The same, in a table that a spreadsheet may have saved, taking 009933 for the number 9933. */
gboolean uc_text_to_cell_color (const char *text, UcColor *color);

/* The folded words of a name in alphabetical order, without punctuation. */
char *uc_text_sort_words (const char *text);

/* What names have in common that differ only in case, spacing or Unicode spelling. */
char *uc_text_fold (const char *text);

/* Reads all of @text as a finite decimal number with a point. */
gboolean uc_text_to_number (const char *text, double *number);
