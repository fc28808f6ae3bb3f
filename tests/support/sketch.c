#include "support/sketch.h"

#define SPACING 100

static void
add_stations (UcMap *map, const char *picture)
{
  UcPoint at = { 0, 0 };

  for (const char *c = picture; *c; c++) {
    char id[] = { *c, '\0' };
    if (g_ascii_isalnum (*c))
      uc_map_add_station (map, id, id, at);
    at = *c == '\n' ? (UcPoint){ 0, at.y + SPACING } : (UcPoint){ at.x + SPACING, at.y };
  }
}

static void
add_line (UcMap *map, const char *text)
{
  g_autofree char *id = g_strdup_printf ("L%u", map->lines->len);
  UcLine *line = uc_map_line (map, uc_map_add_line (map, id, id));
  UcRoute *route = uc_line_add_route (line);

  for (const char *c = text; *c; c++) {
    UcSide *side = route->stations->len > 0 ? &route->end_side : &route->start_side;
    if (*c == '+')
      route = uc_line_add_route (line);
    else if (*c == '*')
      route->ring = TRUE;
    else if (*c == '<' || *c == '>')
      *side = *c == '<' ? UC_SIDE_LEFT : UC_SIDE_RIGHT;
    else
      uc_indices_add (route->stations, uc_sketch_station (map, *c));
  }
}

UcMap *
uc_sketch (const char *picture, const char *lines)
{
  UcMap *map = uc_map_new ();
  g_auto (GStrv) texts = g_strsplit (lines, " ", -1);

  add_stations (map, picture);
  for (char **text = texts; *text; text++)
    add_line (map, *text);
  uc_map_add_missing_tracks (map);
  return map;
}

UcNetwork *
uc_sketch_network (const char *picture, const char *lines)
{
  g_autoptr (UcMap) map = uc_sketch (picture, lines);
  return uc_network_new (map);
}

guint
uc_sketch_station (const UcMap *map, char id)
{
  for (guint s = 0; s < map->stations->len; s++)
    if (uc_map_station (map, s)->id[0] == id && uc_map_station (map, s)->id[1] == '\0')
      return s;
  g_assert_not_reached ();
}

guint
uc_sketch_port (const UcNetwork *network, const char *ends)
{
  guint port = uc_network_find_port (network, uc_sketch_station (network->map, ends[0]),
                                     uc_sketch_station (network->map, ends[1]));
  g_assert_cmpuint (port, !=, UC_NONE);
  return port;
}

void
uc_sketch_order (UcLayout *layout, const UcNetwork *network, const char *ends, const char *digits)
{
  for (guint i = 0; digits[i]; i++)
    layout->rank[uc_network_find_slot (network, uc_sketch_port (network, ends), digits[i] - '0')] =
        i;
}

void
uc_sketch_pin (UcMap *map, const char *ends, const char *digits)
{
  guint from = uc_sketch_station (map, ends[0]), n_lines = strlen (digits);
  UcTrack *track =
      uc_map_track (map, uc_map_find_track (map, from, uc_sketch_station (map, ends[1])));

  for (guint i = 0; i < n_lines; i++)
    uc_indices_add (track->pin, digits[track->from == from ? i : n_lines - 1 - i] - '0');
}
