/* Chooses each station's symbol, and its marks. Sizes are in line widths. */
#include "draw/geometry/hub.h"

#define SYMBOL_RADIUS 0.85
#define DOT_RADIUS 0.52
#define LONE_DOT_RADIUS 0.62
#define DOT_RING 0.3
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
  mark.layer = mark.is_wire ? UC_LAYER_POLYGONS : UC_LAYER_OVER;
  mark.station = hub->station;
  mark.line = hub->plan->network->slots[mark.slots[0]].line;
  mark.link = UC_NONE;
  uc_store_add (hub->plan->store, UC_LIST_MARKS, &mark);
}

/* A dot on each line that stops, ringed in its own colour or in ink. */
static void
add_dots (UcHub *hub, double radius, UcPaint ring)
{
  UcPlan *plan = hub->plan;
  double width = plan->metrics.line_width;
  double stroke = ring == UC_PAINT_LINE ? DOT_RING * width : plan->metrics.outline * 0.8;

  for (guint i = 0; i < hub->stops->len; i++) {
    const UcStop *stop = &g_array_index (hub->stops, UcStop, i);
    uc_path_add_rounded (&plan->scratch, &stop->at, 1, radius * width);
    add_line_mark (hub, (UcMark){ .fill = UC_PAINT_PAPER,
                                  .stroke = ring,
                                  .stroke_width = stroke,
                                  .slots = { stop->slot, stop->slot } });
  }
}

static void
add_wire (UcHub *hub, guint from, guint to)
{
  add_line_mark (hub, (UcMark){ .stroke = UC_PAINT_LINE,
                                .stroke_width = WIRE_WIDTH * hub->plan->metrics.line_width,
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
wire_turns (UcHub *hub, guint slot)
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

/* Draws the lines again on the polygon, so thin that each shows where many cross. */
static void
add_wires (UcHub *hub)
{
  UcPlan *plan = hub->plan;

  for (guint s = uc_hub_first_slot (hub); s != UC_NONE; s = uc_hub_next_slot (hub, s))
    wire_turns (hub, s);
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

/* The lines run over a station that some of them pass, and dots tell which of them stop. */
static void
fill_outline (UcHub *hub, UcPath outline)
{
  add_outline (hub, outline, hub->has_passes ? UC_LAYER_UNDER : UC_LAYER_OVER, UC_PAINT_PAPER,
               UC_PAINT_INK);
  if (hub->has_passes)
    add_dots (hub, DOT_RADIUS, UC_PAINT_INK);
}

static UcPath
draw_polygon (UcHub *hub)
{
  UcPath outline = uc_hub_lay_polygon (hub, SYMBOL_RADIUS * hub->plan->metrics.line_width);

  if (hub->has_passes) {
    uc_hub_untangle (hub);
    fill_outline (hub, outline);
  } else {
    add_outline (hub, outline, UC_LAYER_POLYGONS, UC_PAINT_PAPER, UC_PAINT_NONE);
    add_wires (hub);
    add_outline (hub, outline, UC_LAYER_POLYGONS, UC_PAINT_NONE, UC_PAINT_INK);
  }
  return outline;
}

static UcPath
draw_bar (UcHub *hub)
{
  gboolean plain = hub->degree == 2 && hub->n_bends > 0 && !hub->has_ends;
  UcPath outline = uc_hub_lay_bar (hub, SYMBOL_RADIUS * hub->plan->metrics.line_width);

  uc_hub_untangle (hub);
  if (plain && hub->plan->metrics.stations == UC_STATIONS_CLASSIC)
    add_dots (hub, hub->stops->len == 1 && !hub->has_passes ? LONE_DOT_RADIUS : DOT_RADIUS,
              UC_PAINT_LINE);
  else
    fill_outline (hub, outline);
  return outline;
}

static void
draw_junction (UcHub *hub)
{
  const UcPlan *plan = hub->plan;

  uc_hub_untangle (hub);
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

  if (uc_map_station (hub->plan->network->map, hub->station)->junction)
    draw_junction (hub);
  else
    shape->outline = polygon ? draw_polygon (hub) : draw_bar (hub);
}
