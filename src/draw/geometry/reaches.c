/* How far from its station each port's mouth should lie. */
#include "draw/geometry/plan.h"

#include "draw/geometry/course.h"

/* The setback of a bend of about 155°. Sharper turns are drawn tighter instead of longer. */
#define SHARPEST 4.5

static void
ask (UcPortPlan *port, double need, double want)
{
  port->reach.need = MAX (port->reach.need, need);
  port->reach.want = MAX (port->reach.want, MAX (need, want));
}

guint
uc_plan_jog_side (const UcPlan *plan, const UcRibbon *ribbon)
{
  const UcNetwork *network = plan->network;
  const UcPort *a = &network->ports[ribbon->ports[0]], *b = &network->ports[ribbon->ports[1]];
  gboolean bar =
      plan->metrics.stations == UC_STATIONS_CLASSIC || uc_network_degree (network, a->station) <= 2;
  double cosine = -uc_point_dot (plan->ports[ribbon->ports[0]].direction,
                                 plan->ports[ribbon->ports[1]].direction);

  if (!bar || uc_map_station (network->map, a->station)->junction || a->n_slots == b->n_slots ||
      cosine < 0.97)
    return UC_NONE;
  return b->n_slots < a->n_slots;
}

static void
ask_for_ribbon (UcPlan *plan, const UcRibbon *ribbon, double radius)
{
  UcPortPlan *in = &plan->ports[ribbon->ports[0]], *out = &plan->ports[ribbon->ports[1]];
  UcPoint heading = uc_point_scale (in->direction, -1);
  double middle = (ribbon->low + ribbon->high) / 2, half = ribbon->high - middle;
  /* The ribbon's middle, to the right of the station as it travels. */
  double before = -(middle + in->shift), after = ribbon->jog - middle + out->shift;
  double unit = uc_unit_setback (heading, out->direction), jog = fabs (after - before);
  double inwards = unit > 20 ? -(before + after) : uc_point_cross (heading, out->direction);
  double side = inwards < 0 ? -1 : 1;

  unit = MIN (unit, SHARPEST);
  /* Where the innermost line's two directions meet: a jog slides that towards one port. */
  double corner = (side * (before + after) / 2 + half) * unit;
  double slide = side * (after - before) / 2 / MAX (unit, 1e-9);
  double swerve = sqrt (jog * (half + MAX (radius, plan->metrics.pitch)));
  UcDemand bend = uc_course_setback (&plan->metrics, unit, 0, radius);

  /* Nothing hides a junction's turns, so they may not be as tight as others. */
  if (uc_map_station (plan->network->map, plan->network->ports[ribbon->ports[0]].station)->junction)
    bend.need = MAX (bend.need, MIN (radius, 2.2 * plan->metrics.line_width) * MIN (unit, 1));

  if (fabs (slide) > 2 * swerve && unit < 0.3) {
    double least = sqrt (jog * (half + plan->metrics.pitch / 2));
    guint jog_side = uc_plan_jog_side (plan, ribbon);
    for (guint i = 0; i < 2; i++) {
      double part = jog_side == UC_NONE ? 1 : jog_side == i ? 2 : 0;
      ask (i ? out : in, corner + bend.need + part * least,
           corner + MAX (bend.want, 1.3 * part * swerve));
    }
  } else {
    ask (in, corner + slide + bend.need, corner + slide + bend.want);
    ask (out, corner - slide + bend.need, corner - slide + bend.want);
  }
}

/* Finds where the facing edges of two bundles part; @right follows @left clockwise. */
static void
clear_neighbours (UcPortPlan *left, UcPortPlan *right, double pitch)
{
  double sine = uc_point_cross (left->direction, right->direction);
  double cosine = uc_point_dot (left->direction, right->direction);
  double edge[2] = { left->half + left->shift + pitch / 2, right->half - right->shift + pitch / 2 };
  double limit = left->half + right->half + 2.5 * pitch;
  UcPortPlan *ports[2] = { left, right };

  if (sine < -1e-9)
    return;
  if (cosine < 0)
    limit = MAX (edge[0], edge[1]) * sine;
  for (guint i = 0; i < 2; i++) {
    double distance = (edge[!i] + edge[i] * cosine) / MAX (sine, 1e-3);
    ports[i]->clear = MAX (ports[i]->clear, MIN (distance, limit));
  }
}

static void
measure_station (UcPlan *plan, guint station)
{
  const UcNetwork *network = plan->network;
  const UcMetrics *metrics = &plan->metrics;
  guint degree = uc_network_degree (network, station);
  gboolean junction = uc_map_station (network->map, station)->junction;
  gboolean hub = !junction && degree > 2;
  gboolean polygon = hub && metrics->stations == UC_STATIONS_POLYGON;
  double radius = metrics->corner_radius;

  if (hub)
    radius = MIN (radius, metrics->line_width * 1.5);
  for (guint r = plan->first_ribbon[station]; r < plan->first_ribbon[station + 1]; r++)
    ask_for_ribbon (plan, uc_plan_ribbon (plan, r), radius);

  for (guint clock = 0; clock < degree && degree > 1; clock++)
    clear_neighbours (&plan->ports[uc_plan_port_at (plan, station, clock)],
                      &plan->ports[uc_plan_port_at (plan, station, clock + 1)], metrics->pitch);
  for (guint clock = 0; clock < degree; clock++) {
    UcPortPlan *port = &plan->ports[uc_network_port_at (network, station, clock)];
    double depth = metrics->line_width * (junction ? 0.25 : polygon ? 1.3 : 1.1);
    ask (port, depth, polygon || degree > 3 ? port->clear + 0.8 * metrics->line_width : 0);
    if (polygon)
      port->reach.want =
          MIN (port->reach.want, MAX (port->reach.need, port->clear) + metrics->pitch);
  }
}

void
uc_plan_measure_reaches (UcPlan *plan)
{
  for (guint p = 0; p < plan->network->n_ports; p++) {
    plan->ports[p].reach = (UcDemand){ 0, 0 };
    plan->ports[p].clear = 0;
  }
  for (guint s = 0; s < plan->network->n_stations; s++)
    measure_station (plan, s);
}
