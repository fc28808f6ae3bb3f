/* What the steps that build a geometry hand on to each other. Private to this folder.
 *
 * A *lane* is a slot's distance from the middle of its bundle, and a *shift* the distance of that
 * middle from where the map has it. Both count to the right, looking out of the station. */
#pragma once

#include "draw/geometry/spine.h"
#include "draw/geometry/store.h"

/* A length that must be at least `need` and looks best at `want`. */
typedef struct {
  double need, want;
} UcDemand;

struct UcPortPlan {
  UcPoint direction;
  gboolean aimed; /* Its angle is set, and is not that of its track's path. */
  guint clock;    /* Its place in UcPlan.clockwise. */
  double half;    /* The outermost lane. */
  double shift;
  double skew; /* The part of the shift that is off the track's spine; one value for both ports. */
  UcDemand reach; /* From the station to the mouth. */
  double clear;   /* From the station to where the bundle has left its neighbours. */
  UcJoint mouth;  /* In the middle of the bundle, looking out; `along` is the reach that it got. */
};

/* The turns between two ports that run parallel. */
typedef struct {
  guint ports[2];
  guint n_turns;
  double low, high; /* Their outermost lanes at the first port. */
  double jog;       /* The sum of a turn's two lanes: 0 if it keeps its place in the bundle. */
} UcRibbon;

typedef struct {
  const UcNetwork *network;
  const UcLayout *layout; /* NULL while the lines glide. */

  UcMetrics metrics;
  UcPortPlan *ports;
  guint *clockwise;    /* Like UcNetwork.clockwise, by the directions that are drawn. */
  double *lanes;       /* By slot. */
  double *lengths;     /* By track, as the map has it. */
  UcPoint *nudges;     /* By station: how far it is moved out of a crowd. */
  GArray *ribbons;     /* UcRibbon, sorted by station. */
  guint *first_ribbon; /* For each station, and one more. */
  guint *turn_ribbons; /* Like UcNetwork.turns; set where a turn leads to a higher slot. */

  UcStore *store;
  const UcStore *previous; /* NULL unless shapes are taken over from it. */
  guint8 *changed;         /* By *element*: the tracks, then the stations. */
  UcPath scratch;
} UcPlan;

void uc_plan_init (UcPlan *plan, const UcNetwork *network, const UcMetrics *metrics);
void uc_plan_clear (UcPlan *plan);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (UcPlan, uc_plan_clear)

/* Moves the scratch path into the geometry, and returns a view of it. */
static inline UcPath
uc_plan_keep (UcPlan *plan)
{
  return uc_store_keep (plan->store, &plan->scratch);
}

/* The steps, in their order. */
void uc_plan_aim_ports (UcPlan *plan);
void uc_plan_set_lanes (UcPlan *plan, const UcLayout *layout);
void uc_plan_find_ribbons (UcPlan *plan);
void uc_plan_smooth_zigzags (UcPlan *plan);
void uc_plan_shift_bundles (UcPlan *plan);
void uc_plan_measure_reaches (UcPlan *plan);
void uc_plan_spread_crowds (UcPlan *plan);
void uc_plan_compare (UcPlan *plan, const UcGeometry *geometry);
void uc_plan_draw_tracks (UcPlan *plan);
void uc_plan_draw_stations (UcPlan *plan);
void uc_plan_chain_lines (UcPlan *plan);
void uc_plan_draw_overpasses (UcPlan *plan);
void uc_plan_draw_links (UcPlan *plan);

/* Whether a geometry has these metrics, and @network has all its stations at their indices. */
gboolean uc_geometry_lends_places (const UcGeometry *geometry, const UcNetwork *network,
                                   const UcMetrics *metrics);

/* Takes the nudges and shifts of such a geometry, in place of the steps that find them. */
void uc_plan_borrow_places (UcPlan *plan, const UcGeometry *geometry);

/* Notes that what is listed from now on belongs to an element. */
void uc_plan_start_element (UcPlan *plan, guint element);

/* Starts an element, and returns TRUE if it could be taken over from the previous geometry. */
gboolean uc_plan_reuse (UcPlan *plan, guint element);

/* Whether most of a map's ports have an angle that an import measured. */
gboolean uc_map_is_surveyed (const UcMap *map);

/* From a port's station to the first point of its track that it heads for, after the nudges. */
UcPoint uc_plan_first_leg (const UcPlan *plan, guint port);

/* How near to a station a track's bends are too fine to draw. */
double uc_plan_dead_zone (const UcPlan *plan, guint port);

/* The length that a track's swap takes; nothing if its lines keep their lanes. */
UcDemand uc_plan_swap_length (const UcPlan *plan, guint track);

/* The side on which a ribbon at a station with a bar makes its jog, so that it runs straight
 * through the bar: the index of its narrower port. Elsewhere it is UC_NONE, for both sides. */
guint uc_plan_jog_side (const UcPlan *plan, const UcRibbon *ribbon);

/* These take a stretch of a slot's line, as a view into the geometry. */
void uc_plan_add_casing (UcPlan *plan, guint slot, UcPath stretch);
void uc_plan_add_bridge (UcPlan *plan, guint slot, UcPath stretch);

static inline UcPoint
uc_plan_station_at (const UcPlan *plan, guint station)
{
  return uc_point_add (uc_map_station (plan->network->map, station)->at, plan->nudges[station]);
}

/* A station's port by its place among the drawn directions, going round and round. */
static inline guint
uc_plan_port_at (const UcPlan *plan, guint station, guint clock)
{
  const UcNetwork *network = plan->network;
  return plan
      ->clockwise[network->first_port[station] + clock % uc_network_degree (network, station)];
}

/* Whether a port's track or either of its stations was drawn anew. */
static inline gboolean
uc_plan_is_touched (const UcPlan *plan, guint port)
{
  const guint8 *stations = plan->changed + plan->network->n_tracks;
  return stations[plan->network->ports[port].station] ||
         stations[uc_network_far_station (plan->network, port)];
}

static inline UcRibbon *
uc_plan_ribbon (const UcPlan *plan, guint index)
{
  return &g_array_index (plan->ribbons, UcRibbon, index);
}

/* A track's points: its `from` station, its bends and its `to` station. */
static inline UcPoint
uc_track_point (const UcMap *map, const UcTrack *track, guint index)
{
  if (index > 0 && index <= track->via->len)
    return g_array_index (track->via, UcPoint, index - 1);
  return uc_map_station (map, index == 0 ? track->from : track->to)->at;
}

/* Grows with a direction's angle from east, from 0 to 4. */
static inline double
uc_bearing (UcPoint direction)
{
  double x = direction.x / (fabs (direction.x) + fabs (direction.y));
  return direction.y < -1e-9 ? 3 + x : 1 - x;
}

/* Whether a vector is within three degrees of a multiple of 45. */
static inline gboolean
uc_is_octilinear (UcPoint vector)
{
  double x = fabs (vector.x), y = fabs (vector.y);
  return MIN (x, y) <= 0.05 * MAX (x, y) || fabs (x - y) <= 0.05 * (x + y);
}

/* How far from need to want @room lets a demand go: from 0 to 1. */
static inline double
uc_demand_share (UcDemand demand, double room)
{
  return room >= demand.want   ? 1
         : room <= demand.need ? 0
                               : (room - demand.need) / (demand.want - demand.need);
}

static inline double
uc_demand_grant (UcDemand demand, double share)
{
  return demand.need + (demand.want - demand.need) * share;
}

static inline UcDemand
uc_demand_add (UcDemand a, UcDemand b)
{
  return (UcDemand){ a.need + b.need, a.want + b.want };
}
