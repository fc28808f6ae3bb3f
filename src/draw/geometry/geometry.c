#include "draw/geometry/plan.h"

#define GEOGRAPHIC_PASSES 3
#define MANY_SLOTS 10000

static void
fit (UcPlan *plan)
{
  uc_plan_shift_bundles (plan);
  uc_plan_measure_reaches (plan);
  uc_plan_spread_crowds (plan);
}

/* A nudge ripples through the whole network. Where it is too faint to see, the shapes should stay
 * as they are, so that an edit redraws only what is near it. */
static void
keep_nudges (UcPlan *plan, const UcStore *previous)
{
  for (guint s = 0; s < MIN (plan->network->n_stations, previous->geometry.network->n_stations);
       s++)
    if (uc_point_distance (plan->nudges[s], previous->nudges[s]) < plan->metrics.inertia)
      plan->nudges[s] = previous->nudges[s];
}

/* Puts everything where the map has it. */
static void
lay_out (UcPlan *plan, const UcLayout *layout)
{
  for (guint s = 0; s < plan->network->n_stations; s++)
    plan->nudges[s] = (UcPoint){ 0, 0 };
  uc_plan_aim_ports (plan);
  uc_plan_set_lanes (plan, layout);
  uc_plan_find_ribbons (plan);
}

/* Decides where the stations and the lines lie. */
static void
arrange (UcPlan *plan, const UcLayout *layout)
{
  lay_out (plan, layout);
  if (!plan->metrics.geographic) {
    fit (plan);
    return;
  }
  /* Here stations move far enough to turn their tracks, which changes the room that these need. */
  for (guint pass = 0; pass < GEOGRAPHIC_PASSES; pass++) {
    uc_plan_smooth_zigzags (plan);
    uc_plan_aim_ports (plan);
    fit (plan);
  }
}

static void
measure_again (UcPlan *plan)
{
  if (plan->metrics.geographic)
    uc_plan_aim_ports (plan);
  uc_plan_measure_reaches (plan);
}

static UcGeometry *
draw (UcPlan *plan, const UcGeometry *previous)
{
  plan->store->gliding = !plan->layout;
  uc_plan_compare (plan, previous);
  uc_plan_draw_tracks (plan);
  uc_plan_draw_stations (plan);
  uc_plan_chain_lines (plan);
  uc_plan_start_element (plan, plan->network->n_tracks + plan->network->n_stations);
  uc_plan_draw_overpasses (plan);
  uc_plan_draw_links (plan);
  return uc_store_finish (plan->store);
}

UcGeometry *
uc_geometry_new (const UcNetwork *network, const UcLayout *layout, const UcMetrics *metrics)
{
  return uc_geometry_new_after (NULL, network, layout, metrics);
}

UcGeometry *
uc_geometry_new_after (const UcGeometry *previous, const UcNetwork *network, const UcLayout *layout,
                       const UcMetrics *metrics)
{
  g_auto (UcPlan) plan;

  uc_plan_init (&plan, network, metrics);
  plan.layout = layout;
  arrange (&plan, layout);
  if (plan.metrics.geographic && previous)
    keep_nudges (&plan, (const UcStore *) previous);
  if (plan.metrics.geographic)
    measure_again (&plan);
  return draw (&plan, previous);
}

UcGeometry *
uc_geometry_new_hasty (const UcGeometry *previous, const UcNetwork *network, const UcLayout *layout,
                       const UcMetrics *metrics)
{
  gboolean slow = metrics->geographic || network->n_slots >= MANY_SLOTS;
  if (!previous || !slow || !uc_geometry_lends_places (previous, network, metrics))
    return uc_geometry_new_after (previous, network, layout, metrics);

  g_auto (UcPlan) plan;
  uc_plan_init (&plan, network, metrics);
  plan.layout = layout;
  plan.store->geometry.unsettled = TRUE;
  lay_out (&plan, layout);
  uc_plan_borrow_places (&plan, previous);
  measure_again (&plan);
  return draw (&plan, previous);
}

UcGeometry *
uc_geometry_new_between (const UcNetwork *network, const UcLayout *from, const UcLayout *to,
                         double t, const UcMetrics *metrics)
{
  if (t <= 0 || t >= 1)
    return uc_geometry_new (network, t <= 0 ? from : to, metrics);

  g_auto (UcPlan) plan;
  uc_plan_init (&plan, network, metrics);
  arrange (&plan, to);
  g_autofree UcPoint *nudges = g_memdup2 (plan.nudges, network->n_stations * sizeof *nudges);
  g_autofree double *lanes = g_memdup2 (plan.lanes, network->n_slots * sizeof *lanes);
  g_autofree UcPortPlan *ports = g_memdup2 (plan.ports, network->n_ports * sizeof *ports);

  arrange (&plan, from);
  for (guint s = 0; s < network->n_slots; s++)
    plan.lanes[s] += (lanes[s] - plan.lanes[s]) * t;
  for (guint p = 0; p < network->n_ports; p++) {
    plan.ports[p].shift += (ports[p].shift - plan.ports[p].shift) * t;
    plan.ports[p].skew += (ports[p].skew - plan.ports[p].skew) * t;
  }
  for (guint s = 0; s < network->n_stations; s++)
    plan.nudges[s] = uc_point_lerp (plan.nudges[s], nudges[s], t);
  uc_plan_find_ribbons (&plan);
  measure_again (&plan);
  return draw (&plan, NULL);
}
