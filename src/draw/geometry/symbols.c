/* Chooses each station's symbol, and its marks. Sizes are in line widths. */
#include "draw/geometry/hub.h"

#define SYMBOL_RADIUS 0.85
#define DOT_RADIUS 0.52
#define LONE_DOT_RADIUS 0.62
#define DOT_RING 0.3
#define ISLAND_RADIUS 0.6
#define WIRE_WIDTH 0.38
#define WIRE_TIP_RADIUS 0.17

static void
add_outline (UcHub *hub, UcPath path, UcLayer layer, UcPaint fill, UcPaint stroke)
{
  UcMark mark = { path,         layer,   fill,   stroke, hub->plan->metrics.outline,
                  hub->station, UC_NONE, UC_NONE };
  uc_store_add (hub->plan->store, UC_LIST_MARKS, &mark);
}

/* Adds the scratch path as a mark of the line of its slots. */
static void
add_line_mark (UcHub *hub, UcMark mark)
{
  mark.path = uc_plan_keep (hub->plan);
  mark.station = hub->station;
  mark.line = hub->plan->network->slots[mark.slots[0]].line;
  mark.link = UC_NONE;
  uc_store_add (hub->plan->store, UC_LIST_MARKS, &mark);
}

/* A dot on each line that stops, ringed in its own colour, or in ink on the thin lines of an
 * import. */
static void
add_dots (UcHub *hub, double radius)
{
  UcPlan *plan = hub->plan;
  double width = plan->metrics.line_width;
  UcPaint ring = plan->metrics.geographic ? UC_PAINT_INK : UC_PAINT_LINE;

  for (guint i = 0; i < hub->stops->len; i++) {
    const UcStop *stop = &g_array_index (hub->stops, UcStop, i);
    uc_path_add_rounded (&plan->scratch, &stop->at, 1, radius * width);
    add_line_mark (hub, (UcMark){ .layer = UC_LAYER_OVER,
                                  .fill = UC_PAINT_WHITE,
                                  .stroke = ring,
                                  .stroke_width = DOT_RING * width,
                                  .slots = { stop->slot, stop->slot } });
  }
}

static int
compare_stops (gconstpointer a, gconstpointer b, gpointer axis)
{
  double ahead = uc_point_dot (uc_point_sub (((const UcStop *) a)->at, ((const UcStop *) b)->at),
                               *(UcPoint *) axis);
  return (ahead > 0) - (ahead < 0);
}

/* Sorts the stops towards the one that is furthest from the first. */
static void
line_up_stops (UcHub *hub)
{
  const UcStop *stops = (const UcStop *) hub->stops->data;
  UcPoint axis = { 0, 0 };

  for (guint i = 1; i < hub->stops->len; i++)
    if (uc_point_distance (stops[i].at, stops[0].at) > uc_point_length (axis))
      axis = uc_point_sub (stops[i].at, stops[0].at);
  g_array_sort_with_data (hub->stops, compare_stops, &axis);
}

/* Where some lines pass, a slim capsule lies on each row of neighbours that stop. */
static void
add_islands (UcHub *hub)
{
  UcPlan *plan = hub->plan;
  const UcStop *stops = (const UcStop *) hub->stops->data;

  line_up_stops (hub);
  for (guint first = 0, end = 1; first < hub->stops->len; first = end++) {
    while (end < hub->stops->len &&
           uc_point_distance (stops[end - 1].at, stops[end].at) < 1.5 * plan->metrics.pitch)
      end++;
    uc_path_add_rounded (&plan->scratch, (UcPoint[]){ stops[first].at, stops[end - 1].at }, 2,
                         ISLAND_RADIUS * plan->metrics.line_width);
    add_outline (hub, uc_plan_keep (plan), UC_LAYER_OVER, UC_PAINT_PAPER, UC_PAINT_INK);
  }
}

/* A line that passes keeps its width. */
static void
add_wire (UcHub *hub, guint from, guint to)
{
  double width = hub->plan->metrics.line_width * (hub->passes[from] ? 1 : WIRE_WIDTH);

  add_line_mark (hub, (UcMark){ .layer = UC_LAYER_POLYGONS,
                                .stroke = UC_PAINT_LINE,
                                .stroke_width = width,
                                .slots = { from, to },
                                .is_wire = TRUE });
}

static void
extend (UcPath *path, UcPoint to)
{
  if (uc_point_distance (path->nodes[path->n_nodes - 1].at, to) > 1e-4)
    uc_path_line_to (path, to);
}

static void
wire_slot (UcHub *hub, guint slot)
{
  UcPlan *plan = hub->plan;

  for (guint i = 0; i < plan->network->slots[slot].n_turns; i++) {
    guint to = uc_network_turn (plan->network, slot, i);
    if (to < slot)
      continue;
    UcPath turn = uc_geometry_turn (&plan->store->geometry, slot, i);
    uc_path_move_to (&plan->scratch, uc_hub_exit (hub, slot));
    extend (&plan->scratch, turn.nodes[0].at);
    uc_path_continue (&plan->scratch, &turn, FALSE);
    extend (&plan->scratch, uc_hub_exit (hub, to));
    add_wire (hub, slot, to);
  }
}

static void
wire_turns (UcHub *hub, gboolean passing)
{
  for (guint s = uc_hub_first_slot (hub); s != UC_NONE; s = uc_hub_next_slot (hub, s))
    if (hub->passes[s] == passing)
      wire_slot (hub, s);
}

static void
wire_ends (UcHub *hub)
{
  UcPlan *plan = hub->plan;

  for (guint i = 0; i < hub->stops->len; i++) {
    const UcStop *stop = &g_array_index (hub->stops, UcStop, i);
    if (!uc_network_is_end (plan->network, stop->slot))
      continue;
    uc_path_move_to (&plan->scratch, uc_hub_exit (hub, stop->slot));
    uc_path_line_to (&plan->scratch, stop->at);
    uc_path_add_rounded (&plan->scratch, &stop->at, 1, WIRE_TIP_RADIUS * plan->metrics.line_width);
    add_wire (hub, stop->slot, stop->slot);
  }
}

/* The lines are drawn again on the polygon: those that stop so thin that each shows where many
 * cross, and those that pass over its outline. */
static UcPath
draw_polygon (UcHub *hub)
{
  UcPath outline = uc_hub_lay_polygon (hub, SYMBOL_RADIUS * hub->plan->metrics.line_width);

  add_outline (hub, outline, UC_LAYER_POLYGONS, UC_PAINT_PAPER, UC_PAINT_NONE);
  wire_turns (hub, FALSE);
  wire_ends (hub);
  add_outline (hub, outline, UC_LAYER_POLYGONS, UC_PAINT_NONE, UC_PAINT_INK);
  if (hub->has_passes)
    wire_turns (hub, TRUE);
  return outline;
}

static UcPath
draw_bar (UcHub *hub)
{
  gboolean plain = hub->n_bends > 0 && !hub->has_ends &&
                   !hub->plan->store->geometry.stations[hub->station].interchange;
  UcPath outline = uc_hub_lay_bar (hub, SYMBOL_RADIUS * hub->plan->metrics.line_width);

  if (hub->has_passes && hub->stops->len == 0)
    add_outline (hub, outline, UC_LAYER_UNDER, UC_PAINT_PAPER, UC_PAINT_INK);
  else if (plain && hub->plan->metrics.stations == UC_STATIONS_CLASSIC)
    add_dots (hub, hub->stops->len == 1 && !hub->has_passes ? LONE_DOT_RADIUS : DOT_RADIUS);
  else if (hub->has_passes)
    add_islands (hub);
  else
    add_outline (hub, outline, UC_LAYER_OVER, UC_PAINT_PAPER, UC_PAINT_INK);
  return outline;
}

static void
draw_junction (UcHub *hub)
{
  const UcPlan *plan = hub->plan;

  for (guint s = uc_hub_first_slot (hub); hub->has_ends && s != UC_NONE;
       s = uc_hub_next_slot (hub, s)) {
    const UcPortPlan *port = &plan->ports[plan->network->slots[s].port];
    if (uc_network_is_end (plan->network, s))
      uc_hub_draw_end (hub, s, port->mouth.along - port->clear, NULL);
  }
}

void
uc_hub_draw_symbol (UcHub *hub)
{
  UcStationShape *shape = &hub->plan->store->geometry.stations[hub->station];
  gboolean polygon = hub->plan->metrics.stations == UC_STATIONS_POLYGON
                         ? hub->degree > 2
                         : hub->has_passes && hub->degree > 3;
  gboolean junction = uc_map_station (hub->plan->network->map, hub->station)->junction;

  if (polygon && !junction) {
    shape->outline = draw_polygon (hub);
    return;
  }
  uc_hub_untangle (hub);
  uc_hub_list_bends (hub);
  if (junction)
    draw_junction (hub);
  else
    shape->outline = draw_bar (hub);
}
