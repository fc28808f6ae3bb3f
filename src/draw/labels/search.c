/* Finds a spot for each label: greedily at first, then by lifting a few labels at a time and
 * keeping their new spots if the sum of the costs has fallen. */
#include "draw/labels/stand.h"

#define N_FAVOURED_POSES 12

#define MAX_GROUP 24
#define MAX_RIVALS 7
#define N_ROUNDS 24
#define N_POLISHING_ROUNDS 4
#define STEPS_PER_LABEL 2500
#define MAX_STEPS 1500000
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

static void
lift (UcPlacer *placer, const Group *group)
{
  for (guint i = 0; i < group->n; i++)
    uc_placer_set_standing (placer, group->members[i], FALSE);
}

static float
restore (UcPlacer *placer, const Group *group, const guint *spots)
{
  float sum = 0;
  lift (placer, group);
  for (guint i = 0; i < group->n; i++)
    sum += uc_placer_stand_at (placer, group->members[i], spots[i]);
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
    left -= uc_placer_settle (
        placer, group->members[i], i < n_favouring ? favoured : UC_NONE,
        left + (group->n - i - 1) *
                   (placer->work[group->members[i]].home == UC_NONE ? 0 : UC_HOME_BONUS));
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
      guint next = uc_placer_next_on_run (placer, uc_network_port_at (network, station, clock));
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
      uc_grid_search (placer->grid, uc_box_union (around, uc_label_bounds (label)), &n_near);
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
  uc_placer_set_standing (placer, index, FALSE);
  uc_placer_settle (placer, index, UC_NONE, INFINITY);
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
                            ? uc_grid_search (placer->grid, uc_label_bounds (work->label), &n_near)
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
      uc_placer_set_standing (placer, i, TRUE);
  for (guint i = 0; i < placer->n; i++) {
    UcWork *work = &placer->work[i];
    if (!work->active)
      continue;
    if (work->home != UC_NONE)
      uc_placer_stand_at (placer, i, work->home);
    work->active = !is_content (work);
    if (work->active) {
      uc_placer_set_standing (placer, i, FALSE);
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
