#include "formats/text.h"

#include "model/error.h"

#include <glib/gi18n.h>
#include <pango/pango.h>

/* More non-ASCII bytes in a row than this do not occur in the words of Western languages,
 * nor does a word of three or more that has no others. */
#define LONGEST_WESTERN_RUN 4

/* Undefined or hardly used in Windows-1252, but common in Shift JIS, Mac Roman and DOS's pages. */
#define ODD_IN_WESTERN_TEXT "\x81\x83\x86\x87\x88\x89\x8d\x8f\x90\x98\x9d\x9f"

/* The encoding with wide units that a byte-order mark or the zeros of ASCII reveal, or NULL. */
static const char *
wide_encoding (const char *data, gsize size)
{
  if (size >= 4 && memcmp (data, "\xff\xfe\0\0", 4) == 0)
    return "UTF-32LE";
  if (size >= 4 && memcmp (data, "\0\0\xfe\xff", 4) == 0)
    return "UTF-32BE";
  if (size >= 2 && memcmp (data, "\xff\xfe", 2) == 0)
    return "UTF-16LE";
  if (size >= 2 && memcmp (data, "\xfe\xff", 2) == 0)
    return "UTF-16BE";
  gsize zeros[2] = { 0, 0 }, sample = MIN (size, 512);
  for (gsize i = 0; i < sample; i++)
    zeros[i % 2] += data[i] == '\0';
  if (MAX (zeros[0], zeros[1]) <= sample / 4 || MIN (zeros[0], zeros[1]) > sample / 16)
    return NULL;
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

char *
uc_text_from_windows_1252 (const char *text, gsize length)
{
  /* The code page leaves five bytes undefined. Latin-1, which it extends, has them all. */
  char *converted = g_convert (text, length, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
  return converted ? converted : g_convert (text, length, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
}

/* Whether these bytes have no letter or digit beside them. */
static gboolean
is_word (const char *data, gsize size, gsize start, gsize end)
{
  return (start == 0 || !g_ascii_isalnum (data[start - 1])) &&
         (end == size || ((guchar) data[end] < 0x80 && !g_ascii_isalnum (data[end])));
}

const char *
uc_text_doubt_windows_1252 (const char *data, gsize size)
{
  gsize sequences = 0, oddities = 0, strays = 0, run = 0, strays_in_long_runs = 0;
  for (gsize i = 0; i < size; i++) {
    run = (guchar) data[i] < 0x80 ? 0 : run + 1;
    if (run == 0)
      continue;
    if (g_unichar_validate (g_utf8_get_char_validated (data + i, MIN (size - i, 4)))) {
      sequences++;
      i = g_utf8_next_char (data + i) - data - 1;
    } else {
      strays++;
      oddities += strchr (ODD_IN_WESTERN_TEXT, data[i]) != NULL;
      strays_in_long_runs +=
          run > LONGEST_WESTERN_RUN || (run > 2 && is_word (data, size, i + 1 - run, i + 1));
    }
  }
  if (sequences >= strays)
    return _ ("The UTF-8 text is damaged or cut short here, or mixed with another encoding");
  if (strays_in_long_runs + oddities > strays / 20)
    return _ ("The text is in an encoding that cannot be told; save the file as UTF-8");
  return NULL;
}

/* XML may name its code page. NULL if it does not, or not truly. */
static char *
convert_as_declared (const char *data, gsize size)
{
  g_autoptr (GRegex) declaration =
      g_regex_new ("^<\\?xml [^>]*encoding=[\"'](iso-8859-\\d+|windows-125\\d)[\"']",
                   G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  if (!g_regex_match_full (declaration, data, MIN (size, 100), 0, 0, &match, NULL))
    return NULL;
  g_autofree char *encoding = g_match_info_fetch (match, 1);
  return g_convert (data, size, "UTF-8", encoding, NULL, NULL, NULL);
}

static GBytes *
decode_narrow (GBytes *bytes, gboolean *guessed, GError **error)
{
  gsize size = 0;
  const char *data = g_bytes_get_data (bytes, &size), *fault = NULL;
  gsize mark = size >= 3 && memcmp (data, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
  if (size == 0 || g_utf8_validate_len (data, size, &fault))
    return g_bytes_new_from_bytes (bytes, mark, size - mark);
  const char *nul = memchr (data, '\0', size);
  if (nul) {
    g_set_error (error, UC_ERROR, UC_ERROR_UNSUPPORTED,
                 _ ("The file is neither text nor a zipped GTFS feed: byte %u is zero"),
                 (guint) (nul - data + 1));
    return NULL;
  }
  char *declared = convert_as_declared (data, size);
  if (declared)
    return g_bytes_new_take (declared, strlen (declared));
  const char *doubt = uc_text_doubt_windows_1252 (data + mark, size - mark);
  if (doubt) {
    g_autofree char *place = uc_text_place (data + mark, fault - data - mark);
    g_set_error (error, UC_ERROR, UC_ERROR_INVALID, "%s: %s", place, doubt);
    return NULL;
  }
  char *text = uc_text_from_windows_1252 (data + mark, size - mark);
  *guessed = TRUE;
  return g_bytes_new_take (text, strlen (text));
}

GBytes *
uc_text_decode (GBytes *bytes, gboolean *guessed, GError **error)
{
  gsize size = 0, length = 0;
  const char *data = g_bytes_get_data (bytes, &size);
  const char *encoding = wide_encoding (data, size);
  if (!encoding)
    return decode_narrow (bytes, guessed, error);
  char *text = g_convert (data, size, "UTF-8", encoding, NULL, &length, NULL);
  if (!text) {
    g_set_error (error, UC_ERROR, UC_ERROR_INVALID, _ ("The %s text is damaged or cut short"),
                 encoding);
    return NULL;
  }
  g_autoptr (GBytes) converted = g_bytes_new_take (text, length);
  return decode_narrow (converted, guessed, error);
}

char *
uc_text_place (const char *text, gsize offset)
{
  guint line = 1, column = 1;
  for (gsize i = 0; i < offset; i++) {
    gboolean lone_return = text[i] == '\r' && (i + 1 == offset || text[i + 1] != '\n');
    if (text[i] == '\n' || lone_return) {
      line++;
      column = 1;
    } else {
      column += (text[i] & 0xc0) != 0x80;
    }
  }
  return g_strdup_printf (_ ("line %u, column %u"), line, column);
}

gboolean
uc_text_to_color (const char *text, UcColor *color)
{
  text += *text == '#';
  gsize length = strspn (text, "0123456789abcdefABCDEF");
  if (text[length] || (length != 6 && length != 3))
    return FALSE;
  *color = 0;
  for (gsize i = 0; i < 6; i++)
    *color = *color << 4 | g_ascii_xdigit_value (text[i * length / 6]);
  return TRUE;
}

gboolean
uc_text_to_named_color (const char *text, UcColor *color)
{
  PangoColor named;
  if (uc_text_to_color (text, color))
    return TRUE;
  if (!g_ascii_isalpha (*text) || !pango_color_parse (&named, text))
    return FALSE;
  *color = (named.red >> 8) << 16 | (named.green >> 8) << 8 | named.blue >> 8;
  return TRUE;
}

gboolean
uc_text_to_cell_color (const char *text, UcColor *color)
{
  gsize length = strlen (text);
  gboolean cut = length > 0 && length < 6 && strspn (text, "0123456789") == length;
  g_autofree char *whole = g_strconcat (cut ? &"000000"[length] : "", text, NULL);
  return uc_text_to_named_color (g_strstrip (whole), color);
}

char *
uc_text_fold (const char *text)
{
  char *folded = NULL;
  if (g_str_is_ascii (text)) {
    folded = g_ascii_strdown (text, -1);
  } else {
    g_autofree char *normal = g_utf8_normalize (text, -1, G_NORMALIZE_ALL_COMPOSE);
    folded = g_utf8_casefold (normal, -1);
  }
  char *out = folded;
  for (const char *at = folded; *at; at++)
    if (!g_ascii_isspace (*at) || (out > folded && out[-1] != ' '))
      *out++ = (char) (g_ascii_isspace (*at) ? ' ' : *at);
  *out = '\0';
  return g_strchomp (folded);
}

static int
compare_words (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

char *
uc_text_sort_words (const char *text)
{
  g_autofree char *spaced = g_strdelimit (g_strdup (text), "&/@,.-()<>", ' ');
  g_autofree char *folded = uc_text_fold (spaced);
  g_auto (GStrv) words = g_strsplit (folded, " ", -1);
  qsort (words, g_strv_length (words), sizeof *words, compare_words);
  return g_strjoinv (" ", words);
}

gboolean
uc_text_to_number (const char *text, double *number)
{
  char *end = NULL;
  *number = g_ascii_strtod (text, &end);
  return end != text && !*end && isfinite (*number) && !strpbrk (text, "xX");
}
