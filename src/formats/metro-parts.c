#include "formats/metro-parts.h"

#include "formats/size-limits.h"
#include "formats/text.h"

#include <glib/gi18n.h>

const char *const uc_metro_sides[] = { "auto", "left", "right", NULL };
const char *const uc_metro_elbows[] = { "off", "straight-first", "diagonal-first", NULL };
const char *const uc_metro_strokes[] = { "solid", "dashed", "hollow", NULL };
const char *const uc_metro_station_styles[] = { "polygon", "classic", NULL };
const char *const uc_metro_feature_kinds[] = { "river", "area", NULL };
const char *const uc_metro_projections[] = { "none", "web-mercator", "plane", NULL };

guint
uc_metro_get_word (UcJson *json, UcJsonValue *object, const char *key, const char *const *words)
{
  const UcJsonValue *member = uc_json_member (json, object, key, UC_JSON_TEXT);
  if (!member)
    return 0;
  for (guint i = 0; words[i]; i++)
    if (g_str_equal (member->text, words[i]))
      return i;
  g_autofree char *choices = g_strjoinv (", ", (char **) words);
  uc_json_fail (json, member, _ ("“%s” is not one of: %s"), member->text, choices);
  return 0;
}

void
uc_metro_get_number (UcJson *json, UcJsonValue *object, const char *key, double least, double most,
                     double *number)
{
  *number = uc_json_number (json, uc_json_member (json, object, key, UC_JSON_NUMBER), least, most,
                            *number);
}

void
uc_metro_get_angle (UcJson *json, UcJsonValue *object, const char *key, double *angle)
{
  uc_metro_get_number (json, object, key, -UC_MAX_COORDINATE, UC_MAX_COORDINATE, angle);
}

gboolean
uc_metro_get_color (UcJson *json, UcJsonValue *object, UcColor *color)
{
  const UcJsonValue *member = uc_json_member (json, object, "color", UC_JSON_TEXT);
  if (member && !uc_text_to_color (member->text, color))
    uc_json_fail (json, member, _ ("“%s” is not a colour such as #1b6ca8"), member->text);
  return member != NULL;
}

void
uc_metro_get_points (UcJson *json, UcJsonValue *object, const char *key, GArray *points)
{
  for (UcJsonValue *item = uc_json_elements (json, object, key); item; item = uc_json_next (item)) {
    UcPoint point = uc_json_point (json, item, UC_MAX_COORDINATE);
    if (item->span > 3)
      uc_json_fail (json, item, _ ("Expected a point, such as [10, 20]"));
    g_array_append_val (points, point);
  }
}

static double
get_coordinate (UcJson *json, UcJsonValue *object, const char *key)
{
  return uc_json_number (json, uc_json_require (json, object, key, UC_JSON_NUMBER),
                         -UC_MAX_COORDINATE, UC_MAX_COORDINATE, 0);
}

UcPoint
uc_metro_get_position (UcJson *json, UcJsonValue *object)
{
  double x = get_coordinate (json, object, "x");
  return (UcPoint){ x, get_coordinate (json, object, "y") };
}
