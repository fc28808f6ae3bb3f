#include "formats/gtfs/names.h"

#include "formats/text.h"

#define LONGEST_NAME 200 /* In bytes. A longer one is taken as it is. */

#define BOUND "(?:north|south|east|west|in|out)bound|[nsewio]b"
#define DIRECTION                                                                                  \
  BOUND "|north|south|east|west|(?:anti|counter)?clockwise|c?cw|hin|rück|ida|vuelta|aller|retour"
#define PLATFORM                                                                                   \
  "platform|track|bay|stand|gate|gleis|steig|bahnsteig|quai|voie|andén|vía|binario|spoor|perron"

/* Matches @pattern, which is compiled once into @regex, and returns its first group or NULL. */
static char *
match_stem (GRegex **regex, const char *pattern, const char *name)
{
  if (g_once_init_enter (regex))
    g_once_init_leave (regex, g_regex_new (pattern, G_REGEX_CASELESS, 0, NULL));
  g_autoptr (GMatchInfo) match = NULL;
  return strlen (name) <= LONGEST_NAME && g_regex_match (*regex, name, 0, &match)
             ? g_match_info_fetch (match, 1)
             : NULL;
}

gsize
uc_route_stem_length (const char *name)
{
  static GRegex *regex;
  /* A lone letter after a space stays, since "Line N" and "Line W" are different lines. */
  g_autofree char *stem =
      match_stem (&regex, "^(.+?)(?:[-_/( ]+(?:" DIRECTION ")| *[-_/(]+ *[nsew])\\)?$", name);
  return strlen (stem ? stem : name);
}

char *
uc_route_name_key (const char *name)
{
  g_autofree char *stem = g_strndup (name, uc_route_stem_length (name));
  return uc_text_sort_words (stem);
}

char *
uc_route_variant_stem (const char *name)
{
  gsize length = strlen (name);
  gboolean lettered = length > 1 && g_ascii_isalpha (name[length - 1]);
  gboolean variant =
      lettered && (g_ascii_isdigit (name[length - 2]) || (length == 2 && name[1] == 'X'));
  return variant ? g_strndup (name, length - 1) : NULL;
}

char *
uc_stop_name_stem (const char *name)
{
  static GRegex *regex;
  char *stem = match_stem (&regex,
                           "^(?:(?:" BOUND ") +)?(.+?)(?:[-–,/( ]+"
                           "(?:(?:" BOUND ")(?: platform)?|(?:" PLATFORM
                           ") (?:\\d+[a-z]?|[a-z]\\d*))\\)?)?$",
                           name);
  return stem ? stem : g_strdup (name);
}
