/* The curves that join the strands inside a station. */
#include "draw/geometry/hub.h"

/* A way between two mouths around one corner or two. */
typedef struct {
  UcPoint corners[2], between;
  guint n_corners;
  double setback, radius;
} Way;

/* The widest arc in the corner where both mouths point. */
static Way
find_arc (const UcJoint *from, const UcJoint *to)
{
  UcPoint chord = uc_point_sub (to->at, from->at);
  double sine = uc_point_cross (from->tangent, to->tangent);

  if (fabs (sine) < 1e-4)
    return (Way){ 0 };
  double ahead = uc_point_cross (chord, to->tangent) / sine;
  double setback = MIN (ahead, uc_point_cross (from->tangent, chord) / sine);
  if (setback <= 0)
    return (Way){ 0 };
  return (Way){ { uc_point_along (from->at, from->tangent, ahead) },
                to->tangent,
                1,
                setback,
                setback / uc_unit_setback (from->tangent, to->tangent) };
}

/* Two arcs of equal setback, unless they would have to make a loop. */
static Way
find_biarc (const UcJoint *from, const UcJoint *to)
{
  UcPoint chord = uc_point_sub (to->at, from->at), sum = uc_point_add (from->tangent, to->tangent);
  double square = uc_point_dot (chord, chord), ahead = uc_point_dot (chord, sum);
  double setback =
      square / (ahead + sqrt (ahead * ahead + MAX (4 - uc_point_dot (sum, sum), 0) * square));

  if (!(setback < sqrt (square)))
    return (Way){ 0 };
  Way way = { .corners = { uc_point_along (from->at, from->tangent, setback),
                           uc_point_along (to->at, to->tangent, -setback) },
              .n_corners = 2,
              .setback = setback };
  way.between = uc_point_unit (uc_point_sub (way.corners[1], way.corners[0]));
  way.radius = setback / MAX (uc_unit_setback (from->tangent, way.between),
                              uc_unit_setback (way.between, to->tangent));
  return way;
}

static void
lay_bend (UcBend *bend, const UcPlan *plan, const UcRibbon *ribbon)
{
  UcJoint from = plan->ports[ribbon->ports[0]].mouth, to = plan->ports[ribbon->ports[1]].mouth;
  double middle = (ribbon->low + ribbon->high) / 2;

  from.at = uc_joint_beside (&from, middle);
  from.tangent = uc_point_scale (from.tangent, -1);
  to.at = uc_joint_beside (&to, ribbon->jog - middle);
  UcPoint start = from.at, end = to.at;
  guint jog_side = uc_plan_jog_side (plan, ribbon);
  double most = uc_point_distance (start, end) * 0.4;
  if (jog_side != UC_NONE && most > plan->metrics.pitch) {
    UcJoint *wide = jog_side ? &from : &to;
    wide->at =
        uc_point_along (wide->at, wide->tangent, MIN (wide->along, most) * (jog_side ? 1 : -1));
  }

  UcPoint chord = uc_point_sub (to.at, from.at);
  gboolean straight = uc_point_dot (from.tangent, to.tangent) > 1 - 1e-10 &&
                      fabs (uc_point_cross (from.tangent, chord)) < 1e-5 * plan->metrics.pitch &&
                      uc_point_dot (from.tangent, chord) > 0;
  Way way = straight ? (Way){ 0 } : find_arc (&from, &to);
  double ample = ribbon->high - middle + plan->metrics.corner_radius * 0.99;
  if (!straight && (way.n_corners == 0 || way.radius < ample)) {
    Way biarc = find_biarc (&from, &to);
    /* A biarc may swing out the wrong way first, so it has to be much the rounder to win. */
    gboolean fits = way.radius > ribbon->high - middle + plan->metrics.line_width / 2;
    way = biarc.radius > (fits ? 3 : 1.1) * way.radius ? biarc : way;
  }

  bend->ribbon = ribbon;
  bend->first_line = UC_NONE;
  bend->last_line = 0;
  bend->served = TRUE;
  bend->cased = bend->bridged = FALSE;
  bend->folded = !straight && way.n_corners == 0;
  bend->spine.joints = bend->joints;
  uc_spine_start (&bend->spine, start,
                  bend->folded ? uc_point_unit (uc_point_sub (end, start)) : from.tangent);
  for (guint i = 0; i < way.n_corners; i++)
    uc_spine_add_corner (&bend->spine, way.corners[i], i == 0 ? way.between : to.tangent,
                         way.setback);
  uc_spine_finish (&bend->spine, end);
}

/* The last resort, where the mouths are too close: a curve that may kink but cannot loop. */
static void
draw_tight_turn (UcPlan *plan, guint slot, guint to)
{
  UcPoint ends[2] = { uc_plan_mouth_point (plan, slot), uc_plan_mouth_point (plan, to) },
          controls[2];

  for (guint i = 0; i < 2; i++) {
    UcPoint out = plan->ports[plan->network->slots[i ? to : slot].port].mouth.tangent;
    UcPoint chord = uc_point_sub (ends[!i], ends[i]);
    double handle = MAX (0, uc_point_length (chord) - uc_point_dot (chord, out)) / 5;
    controls[i] = uc_point_along (ends[i], out, -handle);
  }
  uc_path_move_to (&plan->scratch, ends[0]);
  uc_path_curve_to (&plan->scratch, controls[0], controls[1], ends[1]);
}

static void
draw_turn (UcHub *hub, UcBend *bend, guint slot, guint nth)
{
  UcPlan *plan = hub->plan;
  const UcNetwork *network = plan->network;
  guint to = uc_network_turn (network, slot, nth);
  double offset = uc_bend_offset (bend, plan->lanes[slot]);
  UcBox *bounds = &plan->store->geometry.stations[hub->station].bounds;

  if (!bend->folded && uc_spine_has_room (&bend->spine, offset))
    uc_spine_follow (&bend->spine, 0, uc_spine_length (&bend->spine), offset, offset,
                     &plan->scratch);
  else
    draw_tight_turn (plan, slot, to);
  bend->first_line = MIN (bend->first_line, network->slots[slot].line);
  bend->last_line = MAX (bend->last_line, network->slots[slot].line);
  UcPath turn = uc_plan_keep (plan);
  plan->store->turns[network->slots[slot].first_turn + nth] = turn;
  plan->store->turns[network->slots[to].first_turn + uc_network_find_turn (network, to, slot)] =
      turn;
  *bounds = uc_box_union (*bounds, uc_path_bounds (&turn));
}

void
uc_hub_draw_turns (UcHub *hub)
{
  const UcPlan *plan = hub->plan;
  guint first = plan->first_ribbon[hub->station];

  hub->n_bends = plan->first_ribbon[hub->station + 1] - first;
  if (hub->bend_room->len < hub->n_bends)
    g_array_set_size (hub->bend_room, hub->n_bends);
  hub->bends = (UcBend *) hub->bend_room->data;
  for (guint i = 0; i < hub->n_bends; i++)
    lay_bend (&hub->bends[i], plan, uc_plan_ribbon (plan, first + i));

  hub->has_ends = hub->has_passes = FALSE;
  for (guint s = uc_hub_first_slot (hub); s != UC_NONE; s = uc_hub_next_slot (hub, s)) {
    hub->has_ends |= uc_network_is_end (plan->network, s);
    hub->has_passes |= hub->passes[s];
    for (guint i = 0; i < plan->network->slots[s].n_turns; i++)
      if (uc_hub_bend (hub, s, i))
        draw_turn (hub, uc_hub_bend (hub, s, i), s, i);
  }
}

void
uc_hub_list_bends (UcHub *hub)
{
  UcPlan *plan = hub->plan;

  for (guint i = 0; i < hub->n_bends; i++) {
    const UcBend *bend = &hub->bends[i];
    if (bend->spine.n_joints <= 2 && bend->joints[0].curvature == 0 && !bend->folded)
      continue;
    uc_spine_follow (&bend->spine, 0, uc_spine_length (&bend->spine), 0, 0, &plan->scratch);
    UcBendShape shape = { hub->station, uc_plan_keep (plan),
                          (bend->ribbon->high - bend->ribbon->low + plan->metrics.line_width) / 2 };
    shape.print = uc_path_fingerprint (&shape.centre);
    uc_store_add (plan->store, UC_LIST_BENDS, &shape);
  }
}

static void
follow_to_stop (UcPlan *plan, const UcBend *bend, guint slot)
{
  gboolean first = plan->network->slots[slot].port == bend->ribbon->ports[0];
  double lane = plan->lanes[slot],
         offset = uc_bend_offset (bend, first ? lane : bend->ribbon->jog - lane);
  g_auto (UcPath) piece = { 0 };

  if (bend->folded || !uc_spine_has_room (&bend->spine, offset))
    return;
  uc_spine_follow (&bend->spine, first ? 0 : bend->stop.along,
                   first ? bend->stop.along : uc_spine_length (&bend->spine), offset, offset,
                   &piece);
  uc_path_continue (&plan->scratch, &piece, !first);
}

UcPoint
uc_hub_draw_end (UcHub *hub, guint slot, double depth, const UcBend *bend)
{
  UcPlan *plan = hub->plan;
  const UcJoint *mouth = &plan->ports[plan->network->slots[slot].port].mouth;
  UcBox *bounds = &plan->store->geometry.stations[hub->station].bounds;

  if (bend)
    follow_to_stop (plan, bend, slot);
  if (plan->scratch.n_nodes == 0) {
    UcPoint start = uc_plan_mouth_point (plan, slot);
    uc_path_move_to (&plan->scratch, start);
    if (!bend && depth > 1e-6)
      uc_path_line_to (&plan->scratch, uc_point_along (start, mouth->tangent, -depth));
  }
  UcPath stub = uc_plan_keep (plan);
  UcEndShape end = { slot, stub.nodes[stub.n_nodes - 1].at, uc_point_scale (mouth->tangent, -1) };
  uc_store_add (plan->store, UC_LIST_ENDS, &end);
  uc_store_add (plan->store, UC_LIST_STUBS, &stub);
  *bounds = uc_box_union (*bounds, uc_path_bounds (&stub));
  return end.at;
}
