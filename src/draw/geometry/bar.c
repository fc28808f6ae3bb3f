/* A symbol that lies square across the lines: a circle, a capsule or, where bundles cross, a
 * rounded rectangle. Of all places to put it, it takes the one where it is smallest. */
#include "draw/geometry/hub.h"

/* The cosine of the widest angle at which a line still counts as running through the bar. */
#define THROUGH 0.6
/* How much smaller a bar must be to be worth lying square to no track. */
#define SLANTED 1.4

typedef struct {
  UcJoint frame; /* Its tangent points along the lines. */
  UcBox box;     /* Around the stops: x along the lines, y to their right. */
} Bar;

static double
ahead_of (const UcJoint *frame, UcPoint point)
{
  return uc_point_dot (uc_point_sub (point, frame->at), frame->tangent);
}

static void
cover (Bar *bar, UcPoint point)
{
  UcPoint from = uc_point_sub (point, bar->frame.at), axis = bar->frame.tangent;
  bar->box =
      uc_box_add (bar->box, (UcPoint){ uc_point_dot (from, axis), uc_point_cross (axis, from) });
}

/* Where a bend runs through the bar, or else comes nearest to it. */
static UcJoint
find_stop (const UcBend *bend, const UcJoint *frame)
{
  UcJoint joint = uc_spine_sample (&bend->spine, uc_spine_nearest (&bend->spine, frame->at));

  for (guint i = 0; i < 3; i++) {
    double speed = uc_point_dot (joint.tangent, frame->tangent), ahead = ahead_of (frame, joint.at);
    if (fabs (speed) < THROUGH || fabs (ahead) < 1e-3)
      break;
    joint = uc_spine_sample (
        &bend->spine, CLAMP (joint.along - ahead / speed, 0, uc_spine_length (&bend->spine)));
  }
  return joint;
}

/* How far an end goes on from its mouth to meet the bar. */
static double
end_depth (const UcPlan *plan, guint slot, const UcJoint *frame)
{
  const UcJoint *mouth = &plan->ports[plan->network->slots[slot].port].mouth;
  double speed = uc_point_dot (mouth->tangent, frame->tangent);
  double depth = fabs (speed) < THROUGH
                     ? -ahead_of (mouth, frame->at)
                     : ahead_of (frame, uc_plan_mouth_point (plan, slot)) / speed;

  return MAX (depth, 0);
}

/* The port that carries every line of the station, if there is one. */
static guint
find_trunk (const UcHub *hub)
{
  const UcNetwork *network = hub->plan->network;
  guint trunk = uc_hub_port (hub, 0);

  for (guint clock = 1; clock < hub->degree; clock++)
    if (network->ports[uc_hub_port (hub, clock)].n_slots > network->ports[trunk].n_slots)
      trunk = uc_hub_port (hub, clock);
  for (guint s = uc_hub_first_slot (hub); s != UC_NONE; s = uc_hub_next_slot (hub, s))
    if (uc_network_find_slot (network, trunk, network->slots[s].line) == UC_NONE)
      return UC_NONE;
  return trunk;
}

/* Whether the bar has to cover a bend: across a trunk, it meets all lines anyway. */
static gboolean
serves (const UcHub *hub, const UcBend *bend)
{
  return hub->trunk == UC_NONE || bend->ribbon->ports[0] == hub->trunk ||
         bend->ribbon->ports[1] == hub->trunk;
}

/* Roughly the area of a bar at @frame, and more if that is far from the station. */
static double
judge (const UcHub *hub, const UcJoint *frame)
{
  const UcPlan *plan = hub->plan;
  double pitch = plan->metrics.pitch;
  Bar bar = { *frame, UC_BOX_EMPTY };

  for (guint i = 0; i < hub->n_bends; i++) {
    const UcBend *bend = &hub->bends[i];
    if (!serves (hub, bend))
      continue;
    UcJoint stop = find_stop (bend, frame);
    cover (&bar, uc_joint_beside (&stop, uc_bend_offset (bend, bend->ribbon->low)));
    cover (&bar, uc_joint_beside (&stop, uc_bend_offset (bend, bend->ribbon->high)));
  }
  for (guint s = uc_hub_first_slot (hub); hub->has_ends && s != UC_NONE;
       s = uc_hub_next_slot (hub, s))
    if (uc_network_is_end (plan->network, s))
      cover (&bar, uc_point_along (uc_plan_mouth_point (plan, s),
                                   plan->ports[plan->network->slots[s].port].mouth.tangent,
                                   -end_depth (plan, s, frame)));
  if (uc_box_is_empty (bar.box))
    cover (&bar, frame->at);
  UcPoint size = uc_point_sub (bar.box.high, bar.box.low);
  return (size.x + pitch) * (size.y + pitch) + MIN (size.x, size.y) * pitch +
         0.3 * pitch * fabs (ahead_of (frame, hub->at));
}

typedef struct {
  UcJoint frame;
  double cost;
} Choice;

static void
consider (const UcHub *hub, UcJoint frame, double handicap, Choice *best)
{
  double cost = judge (hub, &frame) * handicap;

  if (cost < best->cost * 0.999)
    *best = (Choice){ frame, cost };
}

/* Where a port's bundle would meet the station if it ran straight on. */
static UcJoint
port_frame (const UcHub *hub, guint clock, double share)
{
  UcJoint frame = hub->plan->ports[uc_hub_port (hub, clock)].mouth;

  frame.at = uc_point_along (frame.at, frame.tangent, -frame.along * share);
  return frame;
}

static const UcBend *
widest_bend (const UcHub *hub)
{
  const UcBend *widest = NULL;

  for (guint i = 0; i < hub->n_bends; i++)
    if (!widest || hub->bends[i].ribbon->n_turns > widest->ribbon->n_turns)
      widest = &hub->bends[i];
  return widest;
}

static UcJoint
bend_frame (const UcHub *hub, const UcBend *bend)
{
  const UcJoint *joints = bend->spine.joints, *last = joints + bend->spine.n_joints - 1;
  const UcJoint *arc = joints + (joints->curvature == 0 && joints < last);

  /* On a real bend, the symbol belongs at the apex. */
  if (arc < last && uc_point_dot (joints->tangent, last->tangent) < 0.9) {
    const UcJoint *end = last - (last[-1].curvature == 0);
    return uc_spine_sample (&bend->spine, (arc->along + end->along) / 2);
  }
  return uc_spine_sample (&bend->spine, uc_spine_nearest (&bend->spine, hub->at));
}

static UcJoint
choose_frame (const UcHub *hub)
{
  Choice best = { { hub->at, { 1, 0 } }, INFINITY };

  if (hub->degree == 2 && hub->n_bends > 0)
    return bend_frame (hub, widest_bend (hub));
  for (guint clock = 0; clock < hub->degree; clock++)
    consider (hub, port_frame (hub, clock, 1), 1, &best);
  for (guint i = 0; i < hub->n_bends; i++)
    consider (hub, bend_frame (hub, &hub->bends[i]), SLANTED, &best);
  for (guint clock = 0; clock < hub->degree && hub->n_bends > 0; clock++) {
    consider (hub, port_frame (hub, clock, 0.5), 1, &best);
    consider (hub, port_frame (hub, clock, 0), 1, &best);
  }
  return best.frame;
}

static UcPath
outline_bar (UcHub *hub, const Bar *bar, double radius)
{
  UcPoint low = bar->box.low, high = bar->box.high, middle = uc_point_lerp (low, high, 0.5);
  double slack = 0.7 * hub->plan->metrics.line_width;
  gboolean thin = high.x - low.x < slack, narrow = high.y - low.y < slack;

  if (thin)
    low.x = high.x = middle.x;
  if (narrow)
    low.y = high.y = middle.y;
  UcPoint corners[] = { low, high, middle, middle, middle };
  guint n_corners = thin && narrow ? 1 : thin || narrow ? 2 : 4;
  if (n_corners == 4) {
    corners[1] = (UcPoint){ high.x, low.y };
    corners[2] = high;
    corners[3] = (UcPoint){ low.x, high.y };
  }
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    corners[i] = uc_point_along (uc_joint_beside (&bar->frame, corners[i].y), bar->frame.tangent,
                                 corners[i].x);
  hub->plan->store->geometry.stations[hub->station].at = corners[4];
  uc_path_add_rounded (&hub->plan->scratch, corners, n_corners, radius);
  return uc_plan_keep (hub->plan);
}

UcPath
uc_hub_lay_bar (UcHub *hub, double radius)
{
  const UcPlan *plan = hub->plan;
  hub->trunk = hub->degree > 2 ? find_trunk (hub) : UC_NONE;
  Bar bar = { choose_frame (hub), UC_BOX_EMPTY };
  const UcBend *guide = hub->degree == 2 ? widest_bend (hub) : NULL;

  for (guint i = 0; i < hub->n_bends; i++)
    hub->bends[i].stop =
        &hub->bends[i] == guide ? bar.frame : find_stop (&hub->bends[i], &bar.frame);
  for (guint i = 0; i < hub->n_bends; i++)
    hub->bends[i].served = serves (hub, &hub->bends[i]);
  uc_hub_list_turn_stops (hub);
  for (guint s = uc_hub_first_slot (hub); hub->has_ends && s != UC_NONE;
       s = uc_hub_next_slot (hub, s))
    if (uc_network_is_end (plan->network, s))
      uc_hub_add_stop (hub, s, uc_hub_draw_end (hub, s, end_depth (plan, s, &bar.frame), guide));

  for (guint i = 0; i < hub->stops->len; i++)
    cover (&bar, g_array_index (hub->stops, UcStop, i).at);
  if (uc_box_is_empty (bar.box))
    cover (&bar, bar.frame.at);
  return outline_bar (hub, &bar, radius);
}
