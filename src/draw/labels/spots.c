/* The spots around a station, and what each costs a label that has the map to itself. Lengths are
 * in ems unless they come from the geometry. */
#include "draw/labels/placer.h"

#define N_DIRECTIONS 16
#define CLEARANCE 0.1
#define COMFORT 0.5  /* The distance at which other tracks stop crowding a label. */
#define DISTINCT 0.7 /* How much nearer a label should be to its station than to another. */
#define LEADER_FROM 1.0
#define LONG_NAME 8       /* Beyond this width, folding starts to pay. */
#define COST_MISLEADING 8 /* Nearer to another station than to its own. */
#define COST_HIGHLIGHT 1.2
#define COST_UNIT 0.01F

typedef struct {
  guint direction; /* Clockwise from east. */
  UcPoint anchor;  /* The point of the frame that faces the station, from -1 to 1. */
  double angle, cost;
} Pose;

static const Pose poses[UC_N_POSES] = {
  /* Beside, above and below. */
  { 0, { -1, 0 }, 0, 0 },
  { 8, { 1, 0 }, 0, 0.08 },
  { 12, { 0, 1 }, 0, 0.15 },
  { 4, { 0, -1 }, 0, 0.22 },
  /* At a corner. */
  { 14, { -1, 1 }, 0, 0.25 },
  { 2, { -1, -1 }, 0, 0.3 },
  { 10, { 1, 1 }, 0, 0.33 },
  { 6, { 1, -1 }, 0, 0.36 },
  /* Rising and falling. */
  { 14, { -1, 0 }, -45, 1.5 },
  { 6, { 1, 0 }, -45, 1.6 },
  { 13, { -1, 0.6 }, -45, 1.45 },
  { 5, { 1, -0.6 }, -45, 1.55 },
  { 2, { -1, 0 }, 45, 2.2 },
  { 10, { 1, 0 }, 45, 2.3 },
  { 3, { -1, -0.6 }, 45, 2.2 },
  { 11, { 1, 0.6 }, 45, 2.3 },
  { 15, { -1, -0.6 }, -45, 1.8 },
  { 7, { 1, 0.6 }, -45, 1.9 },
  /* In between. */
  { 15, { -1, 0.55 }, 0, 0.3 },
  { 1, { -1, -0.55 }, 0, 0.33 },
  { 9, { 1, 0.55 }, 0, 0.38 },
  { 7, { 1, -0.55 }, 0, 0.41 },
  { 13, { -1, 1 }, 0, 0.55 },
  { 3, { -1, -1 }, 0, 0.6 },
  { 11, { 1, 1 }, 0, 0.63 },
  { 5, { 1, -1 }, 0, 0.66 },
  { 12, { -0.6, 1 }, 0, 0.6 },
  { 4, { -0.6, -1 }, 0, 0.65 },
  { 12, { 0.6, 1 }, 0, 0.68 },
  { 4, { 0.6, -1 }, 0, 0.71 },
};

typedef struct {
  double distance, size;
  float cost;
} Tier;

static const Tier tiers[UC_N_TIERS] = {
  { 0, 1, 0 },         { 0.25, 1, 0.4F },    { 0.6, 1, 1.5F },    { 1.1, 1, 3 },
  { 0, 0.86, 3.2F },   { 0.25, 0.86, 3.5F }, { 0.6, 0.86, 4.2F }, { 1.7, 1, 5.5F },
  { 2.7, 1, 6.5F },    { 0, 0.74, 7 },       { 0.3, 0.74, 7.4F }, { 4, 1, 8 },
  { 0.7, 0.74, 8.2F }, { 2, 0.8, 9 },        { 3.4, 0.8, 10 },    { 5.5, 0.8, 12 },
  { 8, 0.8, 15 },
};

/* What a label has learnt about its surroundings. */
struct UcSite {
  UcPoint rim[N_DIRECTIONS]; /* Where the station's symbol ends. */
  float bias[N_DIRECTIONS];
  guint16 costs[UC_N_SPOTS]; /* In COST_UNITs, plus one; 0 until known. */
};

static UcPoint
direction_vector (guint direction)
{
  static const double cosines[N_DIRECTIONS] = { 1,  0.92388,  M_SQRT1_2,  0.38268,
                                                0,  -0.38268, -M_SQRT1_2, -0.92388,
                                                -1, -0.92388, -M_SQRT1_2, -0.38268,
                                                0,  0.38268,  M_SQRT1_2,  0.92388 };
  return (UcPoint){ cosines[direction], cosines[(direction + 12) % N_DIRECTIONS] };
}

UcPoint
uc_spot_direction (guint spot)
{
  return direction_vector (poses[uc_spot_pose (spot)].direction);
}

float
uc_spot_floor (guint spot)
{
  return tiers[spot / UC_SPOTS_PER_TIER].cost;
}

/* The furthest point of an outline in a direction; of a side, the part nearest to the middle. */
static UcPoint
find_rim (const UcPath *outline, double reach, UcPoint middle, UcPoint direction, double slack)
{
  double furthest = -INFINITY, left = INFINITY, right = -INFINITY;
  for (guint i = 0; i < outline->n_nodes; i++)
    furthest =
        MAX (furthest, uc_point_dot (direction, uc_point_sub (outline->nodes[i].at, middle)));
  for (guint i = 0; i < outline->n_nodes; i++) {
    UcPoint offset = uc_point_sub (outline->nodes[i].at, middle);
    if (uc_point_dot (direction, offset) >= furthest - slack) {
      left = MIN (left, uc_point_cross (direction, offset));
      right = MAX (right, uc_point_cross (direction, offset));
    }
  }
  double aside = CLAMP (0, left, right), out = furthest + reach;
  return (UcPoint){ middle.x + direction.x * out - direction.y * aside,
                    middle.y + direction.y * out + direction.x * aside };
}

/* Names stand square to their tracks, and badges where their lines would have run on. */
static float
direction_bias (const UcPlacer *placer, const UcLabel *label, UcPoint direction)
{
  const UcNetwork *network = placer->geometry->network;
  guint degree = uc_network_degree (network, label->station);
  double nearest = -1;
  for (guint i = 0; i < degree; i++) {
    guint port = uc_network_port_at (network, label->station, i);
    nearest = MAX (nearest, uc_point_dot (direction, placer->geometry->ports[port].direction));
  }
  if (label->is_badges && degree == 1)
    return 1.2 * sqrt (MAX (0, 1 + nearest));
  return 0.6 * MAX (0, nearest);
}

static UcSite *
get_site (UcPlacer *placer, UcWork *work)
{
  if (work->site)
    return work->site;
  guint station = work->label->station;
  double reach;
  const UcPath *outline = uc_obstacles_outline (placer->obstacles, station, &reach);
  work->site = g_new0 (UcSite, 1);
  for (guint i = 0; i < N_DIRECTIONS; i++) {
    work->site->rim[i] = find_rim (outline, reach, placer->geometry->stations[station].at,
                                   direction_vector (i), 0.12 * placer->em);
    work->site->bias[i] = direction_bias (placer, work->label, direction_vector (i));
  }
  return work->site;
}

static UcPoint
get_size (const UcPlacer *placer, UcWork *work, gboolean narrow)
{
  if (work->sizes[narrow].x < 0) {
    const UcText *text = uc_placer_name (placer, work->label->station, narrow);
    work->sizes[narrow] = text ? (UcPoint){ text->width, text->height } : (UcPoint){ 0, 0 };
  }
  return work->sizes[narrow];
}

static gboolean
is_narrow (guint spot)
{
  return spot / UC_N_POSES % 2;
}

/* A frame's corner is emptier than its side, and so may come closer. */
static double
gap_of (const Pose *pose)
{
  return pose->direction % 8 == 0 || pose->angle != 0 ? 0.34 : 0.22;
}

void
uc_spot_apply (UcPlacer *placer, UcWork *work, guint spot)
{
  UcLabel *label = work->label;
  label->spot = spot;
  label->has_leader = FALSE;
  if (spot == UC_SPOT_OMITTED) {
    label->frame = (UcFrame){ placer->geometry->stations[label->station].at };
    return;
  }

  const Pose *pose = &poses[uc_spot_pose (spot)];
  const Tier *tier = &tiers[spot / UC_SPOTS_PER_TIER];
  UcPoint rim = get_site (placer, work)->rim[pose->direction];
  UcPoint out = uc_point_scale (direction_vector (pose->direction), placer->em);
  UcPoint size =
      uc_point_scale (get_size (placer, work, is_narrow (spot)), tier->size * placer->em);
  UcFrame frame = { uc_point_add (rim, uc_point_scale (out, gap_of (pose) + tier->distance)),
                    size.x, size.y, pose->angle };
  frame.centre = uc_frame_point (
      &frame, (UcPoint){ -pose->anchor.x * size.x / 2, -pose->anchor.y * size.y / 2 });

  label->frame = frame;
  label->narrow = is_narrow (spot);
  label->align = pose->anchor.x < 0   ? UC_ALIGN_LEFT
                 : pose->anchor.x > 0 ? UC_ALIGN_RIGHT
                                      : UC_ALIGN_CENTRE;
  label->has_leader = tier->distance >= LEADER_FROM;
  label->leader[0] = rim;
  label->leader[1] = uc_point_add (rim, uc_point_scale (out, tier->distance + 0.1));
}

static float
form_cost (const UcWork *work, const Pose *pose, gboolean narrow)
{
  if (work->label->is_badges)
    return pose->angle != 0 ? INFINITY : narrow ? 0.15F : 0;
  if (narrow)
    return pose->angle != 0 ? 0.9F : 0.4F;
  /* The middle of a long name is a poor pointer to its station. */
  return MAX (0, work->sizes[0].x - LONG_NAME) *
         (pose->anchor.y == (int) pose->anchor.y && fabs (pose->anchor.x) < 1 ? 0.2 : 0.08);
}

/* A label should not have to be read across somebody else's track. */
static float
detour_cost (UcPlacer *placer, const UcLabel *label, double distance)
{
  if (distance < 0.5)
    return 0;
  UcPoint start = uc_point_lerp (label->leader[0], label->leader[1], 0.2 / distance);
  UcFrame way = uc_frame_from_segment (start, label->leader[1], 0);
  UcSurroundings around =
      uc_obstacles_survey (placer->obstacles, &way, label->station, 0, 0.2 * placer->em);
  return around.n_hits * 3.0F + (around.stranger < 0.1 * placer->em ? 2 * COST_MISLEADING : 0);
}

static float
surroundings_cost (UcPlacer *placer, const UcLabel *label, guint spot)
{
  double em = placer->em, distance = tiers[spot / UC_SPOTS_PER_TIER].distance;
  double own = label->has_leader ? 0 : distance + gap_of (&poses[uc_spot_pose (spot)]);
  UcSurroundings around = uc_obstacles_survey (placer->obstacles, &label->frame, label->station,
                                               CLEARANCE * em, (own + DISTINCT) * em);
  placer->steps += 4 + uc_crowd_steps (around.n_near);
  if (around.n_hits > 0)
    return UC_COST_OVERLAP * (1 + 0.3F * around.n_hits);

  double crowding = MAX (0, 1 - around.track / (COMFORT * em));
  double doubt = (own + DISTINCT - around.stranger / em) / DISTINCT;
  gboolean misleads = around.stranger < own * em;
  return 0.7 * crowding + 2.2 * doubt * doubt + (misleads ? COST_MISLEADING : 0) +
         (around.on_highlight ? COST_HIGHLIGHT : 0) + detour_cost (placer, label, distance);
}

float
uc_spot_cost (UcPlacer *placer, UcWork *work, guint spot, float limit)
{
  if (spot == UC_SPOT_OMITTED)
    return work->label->is_badges ? UC_COST_OMITTED : INFINITY;
  UcSite *site = get_site (placer, work);
  if (site->costs[spot])
    return (site->costs[spot] - 1) * COST_UNIT;

  const Pose *pose = &poses[uc_spot_pose (spot)];
  float cost = uc_spot_floor (spot) + pose->cost + site->bias[pose->direction] +
               form_cost (work, pose, is_narrow (spot));
  if (cost >= limit || get_size (placer, work, is_narrow (spot)).x == 0)
    return INFINITY;
  uc_spot_apply (placer, work, spot);
  cost += surroundings_cost (placer, work->label, spot);
  site->costs[spot] = 1 + MIN (cost / COST_UNIT, G_MAXUINT16 - 1);
  return (site->costs[spot] - 1) * COST_UNIT;
}

static guint
fit_fixed (UcPlacer *placer, UcWork *work, gboolean narrow)
{
  UcLabel *label = work->label;
  const UcStation *station = uc_map_station (placer->geometry->network->map, label->station);
  UcPoint size = uc_point_scale (get_size (placer, work, narrow), placer->em);
  label->narrow = narrow;
  label->frame = (UcFrame){ uc_point_add (station->at, station->name_place.offset), size.x, size.y,
                            station->name_place.angle };
  return uc_obstacles_survey (placer->obstacles, &label->frame, label->station, 0, placer->em)
      .n_hits;
}

void
uc_spot_apply_fixed (UcPlacer *placer, UcWork *work)
{
  UcLabel *label = work->label;
  guint n_hits = fit_fixed (placer, work, FALSE);
  if (n_hits > 0 && get_size (placer, work, TRUE).x > 0 && fit_fixed (placer, work, TRUE) >= n_hits)
    fit_fixed (placer, work, FALSE);

  UcPoint station = placer->geometry->stations[label->station].at;
  double along = uc_point_dot (uc_point_sub (label->frame.centre, station),
                               uc_point_from_angle (label->frame.angle));
  label->align = fabs (along) < label->frame.width / 3 ? UC_ALIGN_CENTRE
                 : along > 0                           ? UC_ALIGN_LEFT
                                                       : UC_ALIGN_RIGHT;
  label->spot = UC_NONE;

  double reach;
  const UcPath *outline = uc_obstacles_outline (placer->obstacles, label->station, &reach);
  UcFrame padded = uc_frame_grow (label->frame, CLEARANCE * placer->em, CLEARANCE * placer->em);
  label->leader[1] = uc_frame_nearest (&padded, station);
  label->has_leader = uc_path_distance (outline, label->leader[1], &label->leader[0]) >
                          (LEADER_FROM + 0.2) * placer->em + reach &&
                      !uc_path_contains (outline, label->leader[1]);
}
