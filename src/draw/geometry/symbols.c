/* Chooses each station's symbol, and its marks. Sizes are in line widths. */
#include "draw/geometry/hub.h"

#define SYMBOL_RADIUS 0.85
#define DOT_RADIUS 0.52
#define LONE_DOT_RADIUS 0.62
#define DOT_RING 0.3

static void
add_mark (UcHub *hub, UcMark mark, guint line)
{
  mark.station = hub->station;
  mark.line = line;
  mark.link = UC_NONE;
  uc_store_add (hub->plan->store, UC_LIST_MARKS, &mark);
}

static void
add_outline (UcHub *hub, UcPath path, UcLayer layer, UcPaint fill, UcPaint stroke)
{
  add_mark (hub, (UcMark){ path, layer, fill, stroke, hub->plan->metrics.outline }, UC_NONE);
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
    add_mark (hub, (UcMark){ uc_plan_keep (plan), UC_LAYER_OVER, UC_PAINT_PAPER, ring, stroke },
              plan->network->slots[stop->slot].line);
  }
}

static UcPath
draw_polygon (UcHub *hub)
{
  double radius = SYMBOL_RADIUS * hub->plan->metrics.line_width;
  UcPath outline =
      hub->degree > 2 ? uc_hub_lay_polygon (hub, radius) : uc_hub_lay_bar (hub, radius);

  /* The lines run over a station that some of them pass, and dots tell which of them stop. */
  if (hub->has_passes) {
    add_outline (hub, outline, UC_LAYER_UNDER, UC_PAINT_PAPER, UC_PAINT_INK);
    add_dots (hub, DOT_RADIUS, UC_PAINT_INK);
  } else {
    add_outline (hub, outline, UC_LAYER_UNDER, UC_PAINT_PAPER, UC_PAINT_NONE);
    add_outline (hub, outline, UC_LAYER_OVER, UC_PAINT_VEIL, UC_PAINT_INK);
  }
  return outline;
}

static UcPath
draw_classic (UcHub *hub)
{
  gboolean plain = hub->degree == 2 && hub->n_bends > 0 && !hub->has_ends;
  UcPath outline = uc_hub_lay_bar (hub, SYMBOL_RADIUS * hub->plan->metrics.line_width);

  if (plain) {
    add_dots (hub, hub->stops->len == 1 && !hub->has_passes ? LONE_DOT_RADIUS : DOT_RADIUS,
              UC_PAINT_LINE);
  } else if (hub->has_passes) {
    add_outline (hub, outline, UC_LAYER_UNDER, UC_PAINT_PAPER, UC_PAINT_INK);
    add_dots (hub, DOT_RADIUS, UC_PAINT_INK);
  } else {
    add_outline (hub, outline, UC_LAYER_OVER, UC_PAINT_PAPER, UC_PAINT_INK);
  }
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

  if (uc_map_station (hub->plan->network->map, hub->station)->junction)
    draw_junction (hub);
  else if (hub->plan->metrics.stations == UC_STATIONS_CLASSIC &&
           !(hub->has_passes && hub->degree > 3))
    shape->outline = draw_classic (hub);
  else
    shape->outline = draw_polygon (hub);
}
