/* One station while it is being drawn. Private to this folder. */
#pragma once

#include "draw/geometry/plan.h"

/* The curve that a ribbon follows, from the mouth of its first port to that of its second. */
typedef struct {
  const UcRibbon *ribbon;
  UcSpine spine;
  UcJoint joints[UC_SPINE_JOINTS (2)];
  gboolean folded; /* No smooth curve joins the mouths, and the spine is just a chord. */
  UcJoint stop;    /* Where the station's symbol lies on it. */
  guint first_line, last_line; /* The lowest and the highest index of its lines. */
  gboolean served, cased, bridged;
} UcBend;

/* Where a turn or an end meets the station's symbol. */
typedef struct {
  UcPoint at;
  guint slot;
} UcStop;

/* Sides are 20° or more apart, so there are fewer. */
#define UC_MAX_SIDES 24

typedef struct {
  UcPoint normal;
  double weight;   /* The width of its port. */
  double distance; /* From the station, without the rounding. */
  gboolean is_chamfer;
} UcPolygonSide;

typedef struct {
  UcPolygonSide sides[UC_MAX_SIDES];
  guint n_sides;
} UcPolygon;

typedef struct {
  UcPlan *plan;
  guint station, degree;
  UcPoint at;
  UcBend *bends;
  guint n_bends;
  guint trunk; /* A port across which its bar meets every line, or UC_NONE. */
  gboolean has_ends, has_passes;
  const guint8 *passes; /* By slot: its line does not stop. */
  GArray *stops;        /* UcStop, for the lines that do. */
  UcPolygon polygon;

  /* Memory that serves one station after another. */
  GArray *bend_room, *found;
  UcPath flat[2];
} UcHub;

/* turns.c: lays out the bends and draws the turns. */
void uc_hub_draw_turns (UcHub *hub);

/* Lists the UcBendShapes, for names to keep clear of. */
void uc_hub_list_bends (UcHub *hub);

/* Continues an end from its mouth: straight into the station by @depth, or along a bend to its stop
 * unless @bend is NULL. Returns the tip. */
UcPoint uc_hub_draw_end (UcHub *hub, guint slot, double depth, const UcBend *bend);

/* These two draw the ends, list the stops and return the symbol's outline. A bar lies square across
 * the lines; a polygon has a side for each port. */
UcPath uc_hub_lay_bar (UcHub *hub, double radius);
UcPath uc_hub_lay_polygon (UcHub *hub, double radius);

/* Where a slot's line comes out of the polygon that has been laid. */
UcPoint uc_hub_exit (const UcHub *hub, guint slot);

/* Adds a stop for each turn whose line stops, at its bend's. */
void uc_hub_list_turn_stops (UcHub *hub);
void uc_hub_add_stop (UcHub *hub, guint slot, UcPoint at);

/* tangles.c: lists the station crossings, and puts one turn of each over the other. */
void uc_hub_list_crossings (UcHub *hub);
void uc_hub_untangle (UcHub *hub);

/* symbols.c */
void uc_hub_draw_symbol (UcHub *hub);

static inline guint
uc_hub_port (const UcHub *hub, guint clock)
{
  return uc_network_port_at (hub->plan->network, hub->station, clock);
}

/* The first slot of a station, and the one after @slot; then UC_NONE. */
guint uc_hub_first_slot (const UcHub *hub);
guint uc_hub_next_slot (const UcHub *hub, guint slot);

/* The bend of a turn that leads to a higher slot; NULL for the other way round. */
static inline UcBend *
uc_hub_bend (const UcHub *hub, guint slot, guint nth)
{
  const UcPlan *plan = hub->plan;
  guint turn = plan->network->slots[slot].first_turn + nth;

  if (plan->network->turns[turn] < slot)
    return NULL;
  return &hub->bends[plan->turn_ribbons[turn] - plan->first_ribbon[hub->station]];
}

/* How far right of a bend's spine a lane of the ribbon's first port lies. */
static inline double
uc_bend_offset (const UcBend *bend, double lane)
{
  return (bend->ribbon->low + bend->ribbon->high) / 2 - lane;
}

/* Where a slot's strand stops and its turns begin. */
static inline UcPoint
uc_plan_mouth_point (const UcPlan *plan, guint slot)
{
  return uc_joint_beside (&plan->ports[plan->network->slots[slot].port].mouth, plan->lanes[slot]);
}
