#include "edit/tools/pen.h"

#include "edit/ops/lines.h"
#include "edit/ops/tracks.h"

UcRoute *
uc_pen_get_route (const UcMap *map, const UcPen *pen)
{
  return pen->route == UC_NONE ? NULL : uc_line_route (uc_map_line (map, pen->line), pen->route);
}

guint
uc_pen_stop_before (const UcRoute *route, const UcPen *pen, guint distance)
{
  return uc_route_stop (route, pen->backwards ? distance : route->stations->len - 1 - distance);
}

UcPoint
uc_pen_get_heading (const UcPen *pen, const UcNetwork *network)
{
  const UcRoute *route = uc_pen_get_route (network->map, pen);

  if (!route)
    return (UcPoint){ 0, 0 };
  guint port = uc_network_find_port (network, pen->tip, uc_pen_stop_before (route, pen, 1));
  return uc_point_from_angle (network->ports[port].angle + 180);
}

/* The line's neighbour of the tip from which a branch towards @next turns least, or UC_NONE. */
static guint
find_trunk (const UcMap *map, const UcPen *pen, guint next)
{
  const UcLine *line = uc_map_line (map, pen->line);
  UcPoint tip = uc_map_station (map, pen->tip)->at;
  UcPoint out = uc_point_sub (uc_map_station (map, next)->at, tip);
  guint best = UC_NONE;
  double straightest = -INFINITY;

  for (guint r = 0; r < line->routes->len; r++) {
    const UcRoute *route = uc_line_route (line, r);
    for (guint i = 0; i < uc_route_n_steps (route); i++) {
      guint a = uc_route_stop (route, i), b = uc_route_stop (route, i + 1),
            other = a == pen->tip ? b : a;
      double straightness =
          uc_point_dot (uc_point_unit (uc_point_sub (tip, uc_map_station (map, other)->at)), out);
      if ((a == pen->tip || b == pen->tip) && other != next && straightness > straightest) {
        straightest = straightness;
        best = other;
      }
    }
  }
  return best;
}

/* A branch starts one stop early, so that it turns off the trunk rather than ending at it. */
static void
start_route (UcMap *map, UcPen *pen, guint next)
{
  if (pen->line == UC_NONE)
    pen->line = uc_edit_add_line (map);

  guint trunk = find_trunk (map, pen, next);
  UcRoute *route = uc_line_add_route (uc_map_line (map, pen->line));
  if (trunk != UC_NONE)
    uc_indices_add (route->stations, trunk);
  uc_indices_add (route->stations, pen->tip);
  pen->route = uc_map_line (map, pen->line)->routes->len - 1;
}

void
uc_pen_add_stop (UcMap *map, UcPen *pen, guint station, UcElbow elbow, gboolean closing)
{
  if (pen->route == UC_NONE)
    start_route (map, pen, station);

  UcRoute *route = uc_pen_get_route (map, pen);
  uc_edit_connect (map, pen->tip, station, elbow);
  *(pen->backwards ? &route->start_side : &route->end_side) = UC_SIDE_AUTO;
  if (closing) {
    route->ring = TRUE;
    route->start_side = route->end_side = UC_SIDE_AUTO;
  } else {
    g_array_insert_val (route->stations, pen->backwards ? 0 : route->stations->len, station);
  }
  pen->tip = station;
  pen->flipped = FALSE;
}

void
uc_pen_put_on (UcPen *pen, const UcNetwork *network, guint station)
{
  const UcLine *line = uc_map_line (network->map, pen->line);

  pen->tip = station;
  for (guint end = 2 * line->routes->len; end-- > 0;) {
    UcPen at_end = { pen->line, end / 2, station, end % 2 == 0, FALSE };
    const UcRoute *route = uc_line_route (line, at_end.route);
    if (route->ring || uc_pen_stop_before (route, &at_end, 0) != station)
      continue;
    guint port = uc_network_find_port (network, station, uc_pen_stop_before (route, &at_end, 1));
    if (uc_network_is_end (network, uc_network_find_slot (network, port, pen->line))) {
      *pen = at_end;
      return;
    }
  }
}
