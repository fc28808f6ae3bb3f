#include "draw/shapes/termini.h"

#include <glib/gi18n.h>

/* Whether a line has only one track at a station. */
static gboolean
is_terminus (const UcNetwork *network, guint line, guint station)
{
  guint n_tracks = 0;
  for (guint clock = 0; clock < uc_network_degree (network, station); clock++)
    n_tracks += uc_network_find_slot (network, uc_network_port_at (network, station, clock),
                                      line) != UC_NONE;
  return n_tracks == 1;
}

static gboolean
is_named (const UcMap *map, guint index)
{
  const UcStation *station = uc_map_station (map, index);
  return !station->junction && station->name && *station->name;
}

/* The named station that is fewest stops from one of a route's, or UC_NONE. */
static guint
nearest_named (const UcMap *map, const UcRoute *route, guint stop)
{
  for (guint away = 0; away < route->stations->len; away++) {
    if (away <= stop && is_named (map, uc_route_stop (route, stop - away)))
      return uc_route_stop (route, stop - away);
    if (stop + away < route->stations->len && is_named (map, uc_route_stop (route, stop + away)))
      return uc_route_stop (route, stop + away);
  }
  return UC_NONE;
}

/* Lists a line's named stops, and those of them that are the nearest to a terminus. */
static void
list_stops (const UcNetwork *network, guint line, GArray *stops, GArray *termini)
{
  const UcLine *whole = uc_map_line (network->map, line);
  for (guint i = 0; i < whole->routes->len; i++) {
    const UcRoute *route = uc_line_route (whole, i);
    for (guint stop = 0; stop < route->stations->len; stop++) {
      guint station = uc_route_stop (route, stop);
      if (is_named (network->map, station))
        uc_indices_add (stops, station);
      guint named = is_terminus (network, line, station) ? nearest_named (network->map, route, stop)
                                                         : UC_NONE;
      if (named != UC_NONE && uc_indices_find (termini, named) == UC_NONE)
        uc_indices_add (termini, named);
    }
  }
}

static double
distance (const UcMap *map, guint a, guint b)
{
  return uc_point_distance (uc_map_station (map, a)->at, uc_map_station (map, b)->at);
}

static guint
furthest (const UcMap *map, const GArray *stations, guint from)
{
  guint best = uc_indices_get (stations, stations->len - 1);
  for (guint i = 0; i < stations->len; i++)
    if (distance (map, from, uc_indices_get (stations, i)) > distance (map, from, best))
      best = uc_indices_get (stations, i);
  return best;
}

char *
uc_describe_termini (const UcNetwork *network, guint line, guint max_characters)
{
  const UcMap *map = network->map;
  g_autoptr (GArray) stops = uc_indices_new ();
  g_autoptr (GArray) termini = uc_indices_new ();
  list_stops (network, line, stops, termini);
  if (stops->len == 0)
    return NULL;
  if (termini->len == 0)
    /* Translators: a line without ends, in a map's legend. %s is one of its stations. */
    return g_strdup_printf (_ ("Circular via %s"),
                            uc_map_station (map, uc_indices_get (stops, 0))->name);

  guint far = furthest (map, termini->len > 1 ? termini : stops, uc_indices_get (termini, 0));
  guint near = furthest (map, termini, far);
  g_autoptr (GString) start = g_string_new (uc_map_station (map, near)->name);
  g_autoptr (GString) end = g_string_new (uc_map_station (map, far)->name);
  for (guint i = 0; i < termini->len; i++) {
    guint other = uc_indices_get (termini, i);
    const char *name = uc_map_station (map, other)->name;
    long length =
        g_utf8_strlen (start->str, -1) + g_utf8_strlen (end->str, -1) + g_utf8_strlen (name, -1);
    if (other != near && other != far && length + 6 <= max_characters)
      g_string_append_printf (
          distance (map, other, near) < distance (map, other, far) ? start : end, " / %s", name);
  }
  return near == far ? g_strdup (start->str) : g_strdup_printf ("%s – %s", start->str, end->str);
}
