#include "draw/labels/landmarks.h"

#define MAX_CANDIDATES 120

/* In a tier's sizes. */
#define GAP 0.55
#define CLEARANCE 0.12
#define SPACE 0.5
#define LEAST_PAGE 40 /* A page that is smaller is never seen from so far. */

/* Where the name lies from its station, the better first. */
static const UcPoint poses[] = { { 1, 0 }, { -1, 0 }, { 1, -1 }, { -1, -1 },
                                 { 1, 1 }, { -1, 1 }, { 0, -1 }, { 0, 1 } };

typedef struct {
  guint label, importance;
} Candidate;

typedef struct {
  const UcGeometry *geometry;
  const UcLabels *labels;
  UcObstacles *obstacles;
  UcBox page;
  GArray *taken; /* UcFrame */
} Chooser;

UcFrame
uc_landmark_frame (const UcLandmark *landmark, const UcGeometry *geometry, const UcLabels *labels,
                   UcAlign *align)
{
  const UcLabel *label = &labels->all[landmark->label];
  double size = uc_landmark_size (landmark->tier, labels->em);
  UcPoint way = poses[landmark->pose];
  UcFrame frame = { uc_point_along (geometry->stations[label->station].at, uc_point_unit (way),
                                    GAP * size),
                    label->text->width * size, label->text->height * size, 0 };
  frame.centre =
      uc_point_add (frame.centre, (UcPoint){ way.x * frame.width / 2, way.y * frame.height / 2 });
  *align = way.x > 0 ? UC_ALIGN_LEFT : way.x < 0 ? UC_ALIGN_RIGHT : UC_ALIGN_CENTRE;
  return frame;
}

/* Interchanges go by their lines, and a terminus counts as a fair one. 0 for a plain stop. */
static guint
importance_of (const UcGeometry *geometry, guint station)
{
  const UcNetwork *network = geometry->network;
  guint degree = uc_network_degree (network, station), n_slots = 0;
  for (guint clock = 0; clock < degree; clock++)
    n_slots += network->ports[uc_network_port_at (network, station, clock)].n_slots;
  return degree == 1 ? n_slots + 8 : geometry->stations[station].interchange ? n_slots : 0;
}

static int
compare_candidates (gconstpointer a, gconstpointer b)
{
  return (int) ((const Candidate *) b)->importance - (int) ((const Candidate *) a)->importance;
}

static GArray *
list_candidates (const UcGeometry *geometry, const UcLabels *labels)
{
  GArray *candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  for (guint i = 0; i < labels->n && !labels->all[i].is_badges; i++) {
    Candidate candidate = { i, importance_of (geometry, labels->all[i].station) };
    if (candidate.importance > 0)
      g_array_append_val (candidates, candidate);
  }
  g_array_sort (candidates, compare_candidates);
  return g_array_set_size (candidates, MIN (candidates->len, MAX_CANDIDATES));
}

static gboolean
try_to_stand (Chooser *chooser, const UcLandmark *landmark)
{
  UcAlign align;
  double size = uc_landmark_size (landmark->tier, chooser->labels->em);
  UcFrame frame = uc_landmark_frame (landmark, chooser->geometry, chooser->labels, &align);
  UcFrame space = uc_frame_grow (frame, SPACE * size, SPACE * size);
  UcBox bounds = uc_frame_bounds (&frame), page = uc_box_grow (chooser->page, 2 * size);
  if (!uc_box_contains (page, bounds.low) || !uc_box_contains (page, bounds.high))
    return FALSE;
  for (guint i = 0; i < chooser->taken->len; i++)
    if (uc_frames_overlap (&space, &g_array_index (chooser->taken, UcFrame, i)))
      return FALSE;
  if (uc_obstacles_survey (chooser->obstacles, &frame, UC_NONE, CLEARANCE * size,
                           2 * CLEARANCE * size)
          .n_hits > 0)
    return FALSE;
  g_array_append_val (chooser->taken, frame);
  return TRUE;
}

GArray *
uc_landmarks_new (const UcGeometry *geometry, const UcLabels *labels, UcObstacles *obstacles,
                  UcBox page, const GArray *panels)
{
  GArray *landmarks = g_array_new (FALSE, FALSE, sizeof (UcLandmark));
  g_autoptr (GArray) candidates = list_candidates (geometry, labels);
  g_autoptr (GArray) taken = g_array_copy ((GArray *) panels);
  Chooser chooser = { geometry, labels, obstacles, page, taken };
  for (guint tier = 1; tier <= UC_N_LANDMARK_TIERS; tier++) {
    if (uc_point_distance (page.low, page.high) < LEAST_PAGE * uc_landmark_size (tier, labels->em))
      break;
    g_array_set_size (taken, panels->len);
    for (guint i = 0; i < candidates->len; i++) {
      guint label = g_array_index (candidates, Candidate, i).label;
      UcLandmark landmark = { tier, label, 0, labels->all[label].key };
      while (landmark.pose < G_N_ELEMENTS (poses) && !try_to_stand (&chooser, &landmark))
        landmark.pose++;
      if (landmark.pose < G_N_ELEMENTS (poses))
        g_array_append_val (landmarks, landmark);
    }
  }
  return landmarks;
}

gboolean
uc_landmarks_fit (const GArray *landmarks, const UcLabels *before, const UcLabels *after)
{
  /* A map that grows gets new ones each time that it has gained a few dozen labels. */
  if (before->em != after->em || before->n / 32 != after->n / 32)
    return FALSE;
  for (guint i = 0; i < landmarks->len; i++) {
    const UcLandmark *landmark = &g_array_index (landmarks, UcLandmark, i);
    if (landmark->label >= after->n || after->all[landmark->label].key != landmark->key ||
        after->all[landmark->label].is_badges)
      return FALSE;
  }
  return TRUE;
}
