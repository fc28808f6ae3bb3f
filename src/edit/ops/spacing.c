#include "edit/ops/spacing.h"

#include "draw/path.h"
#include "edit/ops/tracks.h"
#include "edit/rounding.h"

#define TOLERANCE 0.5 /* Map units. */

/* How many tracks lead from a station to the other chosen ones, and the first two of them. */
typedef struct {
  gboolean chosen;
  guint n_tracks, tracks[2];
} Joint;

static Joint *
find_joints (const UcMap *map, const GArray *stations)
{
  Joint *joints = g_new0 (Joint, map->stations->len);

  for (guint i = 0; i < stations->len; i++)
    joints[uc_indices_get (stations, i)].chosen = TRUE;
  for (guint t = 0; t < map->tracks->len; t++) {
    Joint *a = &joints[uc_map_track (map, t)->from], *b = &joints[uc_map_track (map, t)->to];
    if (a->chosen && b->chosen)
      a->tracks[a->n_tracks++ > 0] = b->tracks[b->n_tracks++ > 0] = t;
  }
  return joints;
}

/* The ports that lead through the stations from one end of their chain, as far as it goes. */
static GArray *
find_chain (const UcMap *map, const GArray *stations)
{
  g_autofree Joint *joints = find_joints (map, stations);
  GArray *ports = uc_indices_new ();
  guint here = UC_NONE, track = UC_NONE;

  for (guint i = 0; i < stations->len; i++)
    if (joints[uc_indices_get (stations, i)].n_tracks == 1)
      here = uc_indices_get (stations, i);
  while (here != UC_NONE && joints[here].n_tracks == (track == UC_NONE ? 1 : 2)) {
    track = joints[here].tracks[joints[here].tracks[0] == track];
    gboolean backwards = uc_map_track (map, track)->to == here;
    uc_indices_add (ports, 2 * track + backwards);
    here = backwards ? uc_map_track (map, track)->from : uc_map_track (map, track)->to;
  }
  return ports;
}

static gboolean
is_shaped (const UcMap *map, const GArray *ports)
{
  gboolean bent = FALSE, slanted = FALSE;
  UcPoint bend;

  for (guint i = 0; i < ports->len; i++) {
    const UcTrack *track = uc_map_track (map, uc_indices_get (ports, i) / 2);
    bent |= track->via->len > 0;
    slanted |= uc_elbow_bend (uc_map_station (map, track->from)->at,
                              uc_map_station (map, track->to)->at, UC_ELBOW_STRAIGHT_FIRST, &bend);
  }
  return bent || !slanted;
}

static UcPoint
point_at (const GArray *points, guint position)
{
  return g_array_index (points, UcPoint, position);
}

/* Adds a corner, in place of the last one if that would bend nothing. */
static void
add_corner (GArray *course, UcPoint corner)
{
  guint n = course->len;

  if (n >= 2 && uc_point_distance (
                    uc_segment_nearest (point_at (course, n - 2), corner, point_at (course, n - 1)),
                    point_at (course, n - 1)) < TOLERANCE)
    g_array_set_size (course, n - 1);
  g_array_append_val (course, corner);
}

/* The corners of a chain whose tracks all point forwards. */
static GArray *
trace_course (const UcMap *map, const GArray *ports, double *length)
{
  GArray *course = g_array_new (FALSE, FALSE, sizeof (UcPoint));

  for (guint i = 0; i < ports->len; i++) {
    const UcTrack *track = uc_map_track (map, uc_indices_get (ports, i) / 2);
    for (guint corner = i > 0; corner <= track->via->len + 1; corner++)
      add_corner (course, uc_track_corner (map, track, corner));
  }
  *length = 0;
  for (guint i = 1; i < course->len; i++)
    *length += uc_point_distance (point_at (course, i - 1), point_at (course, i));
  return course;
}

static void
reverse_backward_tracks (UcMap *map, const GArray *ports)
{
  for (guint i = 0; i < ports->len; i++)
    if (uc_indices_get (ports, i) & 1)
      uc_track_reverse (uc_map_track (map, uc_indices_get (ports, i) / 2));
}

/* A track keeps or gets the automatic elbow that draws its shape, if there is one. */
static void
recognise_elbow (const UcMap *map, UcTrack *track)
{
  UcPoint from = uc_map_station (map, track->from)->at, to = uc_map_station (map, track->to)->at;
  UcPoint corner = uc_track_corner (map, track, 1), bend;
  UcElbow elbow = uc_elbow_towards (from, to, corner);
  gboolean slanted = uc_elbow_bend (from, to, elbow, &bend);

  if (slanted && track->via->len == 1 && uc_point_distance (bend, corner) < TOLERANCE)
    track->elbow = elbow;
  else if (slanted || track->via->len > 0)
    track->elbow = UC_ELBOW_OFF;
}

/* Lays a track @length along the course, whose corner *@next is the first ahead of it. */
static void
lay_track (UcMap *map, UcTrack *track, const GArray *course, guint *next, double length,
           gboolean last)
{
  UcPoint at = uc_map_station (map, track->from)->at;

  g_array_set_size (track->via, 0);
  for (; *next + 1 < course->len; ++*next) {
    double leg = uc_point_distance (at, point_at (course, *next));
    if (leg > length - TOLERANCE && !last)
      break;
    length -= leg;
    at = point_at (course, *next);
    if (leg >= TOLERANCE)
      g_array_append_val (track->via, at);
  }
  if (!last)
    uc_map_station (map, track->to)->at = uc_point_round (
        uc_point_along (at, uc_point_unit (uc_point_sub (point_at (course, *next), at)), length));
  recognise_elbow (map, track);
}

gboolean
uc_edit_space_along_tracks (UcMap *map, const GArray *stations)
{
  g_autoptr (GArray) ports = find_chain (map, stations);
  double length = 0;
  guint next = 1;

  if (ports->len + 1 != stations->len || !is_shaped (map, ports))
    return FALSE;
  reverse_backward_tracks (map, ports);

  g_autoptr (GArray) course = trace_course (map, ports, &length);
  for (guint i = 0; i < ports->len; i++)
    lay_track (map, uc_map_track (map, uc_indices_get (ports, i) / 2), course, &next,
               length / ports->len, i + 1 == ports->len);
  reverse_backward_tracks (map, ports);
  return TRUE;
}
