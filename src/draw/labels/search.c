/* Finds a spot for each label: greedily at first, then by lifting a few labels at a time and
 * keeping their new spots if the sum of the costs has fallen. */
#include "draw/labels/placer.h"

/* In ems: the space that labels keep between them, and the space that they would like. */
#define SPACE_ALONG 0.45
#define SPACE_ACROSS 0.18
#define ROOM_ALONG 0.9
#define ROOM_ACROSS 0.45

#define HOME_BONUS 1.2F
#define FAVOUR_BONUS 2.5F
#define N_FAVOURED_POSES 12

#define MAX_GROUP 24
#define MAX_RIVALS 7
#define N_ROUNDS 24
#define N_POLISHING_ROUNDS 4
#define STEPS_PER_LABEL 2500
#define MAX_STEPS 1500000
#define N_HASTY_SPOTS 4
#define LEAST_LIMIT 150000

/* After an edit, a label stays unless its spot has become this much worse. The others get a
 * small allowance, so that a drag through a crowd keeps its pace. */
#define TOLERATED_LOSS 0.5F
#define STEPS_PER_EDIT 3500
#define STEPS_PER_MOVE 500

typedef struct {
  guint members[MAX_GROUP];
  guint n;
} Group;

static UcBox
label_bounds (const UcLabel *label)
{
  UcBox bounds = uc_frame_bounds (&label->frame);
  return label->has_leader ? uc_box_add (bounds, label->leader[0]) : bounds;
}

static void
set_standing (UcPlacer *placer, guint index, gboolean standing)
{
  UcWork *work = &placer->work[index];
  work->standing = standing && work->label->spot != UC_SPOT_OMITTED;
  uc_grid_set (placer->grid, index, work->standing ? label_bounds (work->label) : UC_BOX_EMPTY);
}

static float
leader_cost (const UcLabel *label, const UcLabel *other, double em)
{
  if (!label->has_leader)
    return 0;
  UcFrame leader =
      uc_frame_from_segment (label->leader[0], label->leader[1], 2 * SPACE_ACROSS * em);
  if (uc_frames_overlap (&leader, &other->frame))
    return UC_COST_OVERLAP / 4;
  return other->has_leader && uc_segments_cross (label->leader[0], label->leader[1],
                                                 other->leader[0], other->leader[1], NULL)
             ? 6
             : 0;
}

/* What a label owes to those that stand near it. */
static float
crowd_cost (UcPlacer *placer, const UcLabel *label, float limit)
{
  double em = placer->em;
  UcFrame space = uc_frame_grow (label->frame, SPACE_ALONG * em, SPACE_ACROSS * em);
  UcFrame room = uc_frame_grow (label->frame, ROOM_ALONG * em, ROOM_ACROSS * em);
  guint n_near;
  const guint *near =
      uc_grid_search (placer->grid, uc_box_grow (label_bounds (label), ROOM_ALONG * em), &n_near);
  float cost = 0;
  placer->steps += uc_crowd_steps (n_near);
  for (guint i = 0; i < n_near && cost < limit; i++) {
    const UcLabel *other = placer->work[near[i]].label;
    cost += leader_cost (label, other, em) + leader_cost (other, label, em);
    if (!uc_frames_overlap (&room, &other->frame))
      continue;
    if (uc_frames_overlap (&space, &other->frame))
      cost += UC_COST_OVERLAP * (uc_frames_overlap (&label->frame, &other->frame) ? 1.3F : 0.4F);
    else if (other->station != label->station)
      cost += 0.8F;
  }
  return cost;
}

/* The name that follows on a straight run, beyond a station's port; or UC_NONE. */
static guint
next_on_run (const UcPlacer *placer, guint port)
{
  const UcGeometry *geometry = placer->geometry;
  guint far = uc_network_far_station (geometry->network, port);
  UcPoint chord = uc_point_sub (geometry->stations[far].at,
                                geometry->stations[geometry->network->ports[port].station].at);
  double straight = 0.93 * uc_point_length (chord);
  gboolean is_run =
      uc_point_dot (chord, geometry->ports[port].direction) > straight &&
      -uc_point_dot (chord, geometry->ports[uc_port_opposite (port)].direction) > straight;
  return is_run ? placer->name_of[far] : UC_NONE;
}

/* What a name owes for differing from its neighbours on a straight run. */
static float
run_cost (const UcPlacer *placer, const UcLabel *label)
{
  const UcNetwork *network = placer->geometry->network;
  guint degree = uc_network_degree (network, label->station);
  float cost = 0;
  for (guint i = 0; i < degree && !label->is_badges; i++) {
    guint port = uc_network_port_at (network, label->station, i), next = next_on_run (placer, port);
    if (next == UC_NONE || !placer->work[next].standing)
      continue;
    const UcLabel *other = placer->work[next].label;
    if (other->spot == UC_NONE || uc_spot_pose (other->spot) == uc_spot_pose (label->spot))
      continue;
    UcPoint along = placer->geometry->ports[port].direction;
    double sides = uc_point_cross (along, uc_spot_direction (label->spot)) *
                   uc_point_cross (along, uc_spot_direction (other->spot));
    float difference =
        0.15F + (sides < -0.1 ? 0.5F : 0) + (label->frame.angle != other->frame.angle ? 0.5F : 0);
    cost +=
        degree > 2 || uc_network_degree (network, other->station) > 2 ? difference / 3 : difference;
  }
  return cost;
}

/* The whole cost of a spot for a label that is not standing, or anything from @limit up. */
static float
whole_cost (UcPlacer *placer, UcWork *work, guint spot, float limit)
{
  float bonus = spot == work->home ? HOME_BONUS : 0;
  float cost = uc_spot_cost (placer, work, spot, limit + bonus) - bonus;
  if (cost >= limit || spot == UC_SPOT_OMITTED)
    return cost;
  placer->steps++;
  uc_spot_apply (placer, work, spot);
  cost += crowd_cost (placer, work->label, limit - cost);
  return cost < limit ? cost + run_cost (placer, work->label) : cost;
}

static float
stand_at (UcPlacer *placer, guint index, guint spot)
{
  UcWork *work = &placer->work[index];
  float cost = whole_cost (placer, work, spot, INFINITY);
  work->label->cost = cost + (spot == work->home ? HOME_BONUS : 0);
  uc_spot_apply (placer, work, spot);
  set_standing (placer, index, TRUE);
  return cost;
}

/* Stands a label on its best spot, preferring a pose unless that is UC_NONE. Returns the cost, or
 * INFINITY and leaves the label lifted if no spot costs less than @limit. */
static float
settle (UcPlacer *placer, guint index, guint favoured, float limit)
{
  UcWork *work = &placer->work[index];
  guint best = UC_NONE, first[] = { work->home, UC_SPOT_OMITTED };
  float least = limit;
  for (guint i = 0; i < G_N_ELEMENTS (first); i++) {
    float cost = first[i] == UC_NONE ? INFINITY : whole_cost (placer, work, first[i], least);
    if (cost < least) {
      least = cost;
      best = first[i];
    }
  }
  for (guint spot = 0; spot < (placer->steps < placer->limit ? UC_N_SPOTS : N_HASTY_SPOTS);
       spot++) {
    if (uc_spot_floor (spot) >= least + (favoured == UC_NONE ? 0 : FAVOUR_BONUS))
      break;
    float bonus = uc_spot_pose (spot) == favoured ? FAVOUR_BONUS : 0;
    float cost = whole_cost (placer, work, spot, least + bonus) - bonus;
    if (cost < least) {
      least = cost;
      best = spot;
    }
  }
  return best == UC_NONE ? INFINITY : stand_at (placer, index, best);
}

static void
lift (UcPlacer *placer, const Group *group)
{
  for (guint i = 0; i < group->n; i++)
    set_standing (placer, group->members[i], FALSE);
}

static float
restore (UcPlacer *placer, const Group *group, const guint *spots)
{
  float sum = 0;
  lift (placer, group);
  for (guint i = 0; i < group->n; i++)
    sum += stand_at (placer, group->members[i], spots[i]);
  return sum;
}

/* Places a group anew in its order, and keeps the result if it is better. The first @n_favouring
 * members prefer a pose. */
static void
retry (UcPlacer *placer, const Group *group, guint favoured, guint n_favouring)
{
  guint spots[MAX_GROUP];
  for (guint i = 0; i < group->n; i++)
    spots[i] = placer->work[group->members[i]].label->spot;
  float left = restore (placer, group, spots) - 0.01F;
  lift (placer, group);
  for (guint i = 0; i < group->n && left > -INFINITY; i++)
    left -= settle (placer, group->members[i], i < n_favouring ? favoured : UC_NONE,
                    left + (group->n - i - 1) *
                               (placer->work[group->members[i]].home == UC_NONE ? 0 : HOME_BONUS));
  if (!(left > 0))
    restore (placer, group, spots);
}

/* Collects the active names on the straight run through @start, and marks them as seen. */
static Group
collect_run (const UcPlacer *placer, guint start, gboolean *seen)
{
  const UcNetwork *network = placer->geometry->network;
  Group run = { { start }, 1 };
  seen[start] = TRUE;
  for (guint i = 0; i < run.n; i++) {
    guint station = placer->work[run.members[i]].label->station;
    guint degree = uc_network_degree (network, station);
    for (guint clock = 0; clock < degree && degree <= 2 && run.n < MAX_GROUP; clock++) {
      guint next = next_on_run (placer, uc_network_port_at (network, station, clock));
      if (next != UC_NONE && !seen[next] && placer->work[next].active &&
          uc_network_degree (network, placer->work[next].label->station) <= 2) {
        seen[next] = TRUE;
        run.members[run.n++] = next;
      }
    }
  }
  return run;
}

/* Whether a run might do better in a pose, if each name that has to could keep its spot. */
static gboolean
could_gain (UcPlacer *placer, const Group *run, guint pose)
{
  float now = 0, then = 0;
  guint n_able = 0;
  for (guint i = 0; i < run->n; i++) {
    UcWork *work = &placer->work[run->members[i]];
    guint spot = work->label->spot;
    float cost = UC_COST_POOR;
    for (guint form = 0; form < 2; form++) {
      float own = uc_spot_cost (placer, work, form * UC_N_POSES + pose, cost);
      cost = MIN (cost, own);
    }
    uc_spot_apply (placer, work, spot);
    n_able += cost < UC_COST_POOR && uc_spot_pose (spot) != pose;
    now += work->label->cost;
    then += cost < UC_COST_POOR ? cost : work->label->cost;
  }
  return n_able > 0 && then < now + 0.2F * run->n;
}

/* No name can cross to the other side of a run alone, so they try each pose together. */
static void
align_runs (UcPlacer *placer)
{
  g_autofree gboolean *seen = g_new0 (gboolean, placer->n);
  for (guint i = 0; i < placer->n && placer->steps < placer->limit; i++) {
    if (seen[i] || !placer->work[i].active || placer->work[i].label->is_badges)
      continue;
    Group run = collect_run (placer, i, seen);
    for (guint pose = 0; pose < N_FAVOURED_POSES && run.n > 1; pose++)
      if (could_gain (placer, &run, pose))
        retry (placer, &run, pose, run.n);
  }
}

/* A label, then a random few of those near its station, in random order. */
static Group
collect_rivals (UcPlacer *placer, guint index, GRand *random)
{
  const UcLabel *label = placer->work[index].label;
  UcBox around = uc_box_grow (placer->geometry->stations[label->station].bounds,
                              g_rand_double_range (random, 1.5, 6) * placer->em);
  Group group = { { index }, 1 };
  guint n_near, n_rivals = 0;
  const guint *near =
      uc_grid_search (placer->grid, uc_box_union (around, label_bounds (label)), &n_near);
  for (guint i = 0; i < n_near; i++) {
    const UcWork *rival = &placer->work[near[i]];
    if (near[i] == index || rival->label->spot == UC_NONE ||
        (!rival->active && label->cost < UC_COST_OVERLAP / 4))
      continue;
    guint place = 1 + g_rand_int_range (random, 0, ++n_rivals);
    if (group.n <= MAX_RIVALS) {
      group.members[group.n] = group.members[place];
      group.n++;
    }
    if (place < group.n)
      group.members[place] = near[i];
  }
  return group;
}

static void
resettle (UcPlacer *placer, guint index)
{
  set_standing (placer, index, FALSE);
  settle (placer, index, UC_NONE, INFINITY);
}

/* Gives the labels that did badly first pick, in turn. Most of the effort is kept for overlaps. */
static void
help_the_poor (UcPlacer *placer, const GArray *active, guint64 allowance)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint64 start = placer->steps;
  for (guint round = 0; round < N_ROUNDS; round++) {
    for (guint i = 0; i < active->len && placer->steps < MIN (start + allowance, placer->limit);
         i++) {
      gboolean can_polish = round < N_POLISHING_ROUNDS && placer->steps - start < allowance / 5;
      guint index = uc_indices_get (active, i);
      if (placer->work[index].label->cost < (!can_polish ? UC_COST_OVERLAP / 4
                                             : round < 2 ? UC_COST_POOR
                                                         : UC_COST_POOR / 2))
        continue;
      Group group = collect_rivals (placer, index, random);
      retry (placer, &group, round % 2 ? (guint) g_rand_int_range (random, 0, UC_N_POSES) : UC_NONE,
             1);
      resettle (placer, index);
    }
  }
}

static gboolean
label_overlaps (UcPlacer *placer, guint index)
{
  const UcLabel *label = placer->work[index].label;
  guint n_near;
  const guint *near = uc_grid_search (placer->grid, uc_frame_bounds (&label->frame), &n_near);
  for (guint i = 0; i < n_near; i++)
    if (near[i] != index && uc_frames_overlap (&label->frame, &placer->work[near[i]].label->frame))
      return TRUE;
  return uc_obstacles_survey (placer->obstacles, &label->frame, label->station, 0,
                              0.01 * placer->em)
             .n_hits > 0;
}

/* Looks again wherever a label has been tried, and at those that overlapped before. */
static void
find_overlaps (UcPlacer *placer)
{
  for (guint i = 0; i < placer->n; i++) {
    UcWork *work = &placer->work[i];
    if (!work->site && !work->label->overlaps && work->label->spot != UC_NONE)
      continue;
    work->label->overlaps = work->standing && label_overlaps (placer, i);
    guint n_near = 0;
    const guint *near = work->label->overlaps
                            ? uc_grid_search (placer->grid, label_bounds (work->label), &n_near)
                            : NULL;
    for (guint j = 0; j < n_near; j++) {
      UcLabel *other = placer->work[near[j]].label;
      other->overlaps |= uc_frames_overlap (&work->label->frame, &other->frame);
    }
  }
}

/* Those that have a home go first, then badges, then stations by their number of tracks. */
static int
compare_urgency (gconstpointer a, gconstpointer b, gpointer data)
{
  const UcPlacer *placer = data;
  int urgency[2];
  for (guint i = 0; i < 2; i++) {
    const UcWork *work = &placer->work[*(const guint *) (i == 0 ? a : b)];
    guint degree = uc_network_degree (placer->geometry->network, work->label->station);
    urgency[i] = (work->home != UC_NONE) * 100 + (work->label->is_badges && degree == 1) * 50 +
                 MIN (degree, 20) * !work->label->is_badges;
  }
  return urgency[1] - urgency[0];
}

static gboolean
is_content (const UcWork *work)
{
  return work->home != UC_NONE &&
         work->label->cost < MIN (work->home_cost + TOLERATED_LOSS, UC_COST_OVERLAP);
}

/* Stands the disturbed labels where they were, and lists those that must look for another spot in
 * @active, and those that had done badly anyway in @hopeful. */
static void
return_home (UcPlacer *placer, GArray *active, GArray *hopeful)
{
  for (guint i = 0; i < placer->n; i++)
    if (!placer->work[i].active)
      set_standing (placer, i, TRUE);
  for (guint i = 0; i < placer->n; i++) {
    UcWork *work = &placer->work[i];
    if (!work->active)
      continue;
    if (work->home != UC_NONE)
      stand_at (placer, i, work->home);
    work->active = !is_content (work);
    if (work->active) {
      set_standing (placer, i, FALSE);
      uc_indices_add (active, i);
    } else if (work->label->cost >= UC_COST_POOR) {
      uc_indices_add (hopeful, i);
    } else {
      /* Or many small losses would never add up to a move. */
      work->label->cost = MIN (work->label->cost, work->home_cost);
    }
  }
}

void
uc_placer_search (UcPlacer *placer)
{
  g_autoptr (GArray) active = uc_indices_new ();
  g_autoptr (GArray) hopeful = uc_indices_new ();
  return_home (placer, active, hopeful);
  g_array_sort_with_data (active, compare_urgency, placer);
  guint64 allowance = STEPS_PER_EDIT;
  for (guint i = 0; i < active->len; i++)
    allowance +=
        placer->work[uc_indices_get (active, i)].home == UC_NONE ? STEPS_PER_LABEL : STEPS_PER_MOVE;
  placer->limit = LEAST_LIMIT + allowance;
  allowance = MIN (allowance, MAX_STEPS);

  for (guint i = 0; i < active->len; i++)
    resettle (placer, uc_indices_get (active, i));
  align_runs (placer);
  for (guint i = 0; i < active->len && placer->steps < placer->limit; i++)
    resettle (placer, uc_indices_get (active, i));
  help_the_poor (placer, active, allowance);
  for (guint i = 0; i < hopeful->len && placer->steps < STEPS_PER_EDIT; i++)
    resettle (placer, uc_indices_get (hopeful, i));
  find_overlaps (placer);
}
