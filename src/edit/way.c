#include "edit/way.h"

#include "draw/path.h"
#include "edit/ops/routes.h"
#include "edit/ops/tracks.h"

#define EXACTLY 0.5 /* Map units. */

typedef struct {
  double length;
  guint port;            /* The one that the way here left the station before by. */
  GSequenceIter *queued; /* NULL unless waiting. */
} Visit;

static double
track_length (const UcMap *map, guint index)
{
  const UcTrack *track = uc_map_track (map, index);
  double length = 0;

  for (guint i = 0; i <= track->via->len; i++)
    length +=
        uc_point_distance (uc_track_corner (map, track, i), uc_track_corner (map, track, i + 1));
  return length;
}

static int
compare_visits (gconstpointer first, gconstpointer second, gpointer data)
{
  const Visit *a = first, *b = second;
  return a->length != b->length ? (a->length > b->length) - (a->length < b->length)
                                : (a > b) - (a < b);
}

static void
reach (GSequence *queue, Visit *visit, double length, guint port)
{
  if (visit->queued)
    g_sequence_remove (visit->queued);
  *visit = (Visit){ length, port, NULL };
  visit->queued = g_sequence_insert_sorted (queue, visit, compare_visits, NULL);
}

/* Dijkstra's algorithm. */
GArray *
uc_network_find_way (const UcNetwork *network, guint from, guint to, double max_length)
{
  g_autofree Visit *visits = g_new0 (Visit, network->n_stations);
  g_autoptr (GSequence) queue = g_sequence_new (NULL);

  for (guint s = 0; s < network->n_stations; s++)
    visits[s].length = INFINITY;
  reach (queue, &visits[from], 0, UC_NONE);
  while (!g_sequence_is_empty (queue)) {
    Visit *visit = g_sequence_get (g_sequence_get_begin_iter (queue));
    guint station = visit - visits;
    if (station == to)
      break;
    g_clear_pointer (&visit->queued, g_sequence_remove);
    for (guint clock = 0; clock < uc_network_degree (network, station); clock++) {
      guint port = uc_network_port_at (network, station, clock);
      Visit *next = &visits[uc_network_far_station (network, port)];
      double length = visit->length + track_length (network->map, uc_port_track (port));
      if (length < next->length && length <= max_length)
        reach (queue, next, length, port);
    }
  }
  if (isinf (visits[to].length))
    return NULL;

  GArray *ports = uc_indices_new ();
  for (guint s = to; s != from; s = network->ports[visits[s].port].station)
    uc_indices_add (ports, visits[s].port);
  return uc_array_reverse (ports);
}

static gboolean
lies_on (UcPoint at, UcPoint a, UcPoint b)
{
  return uc_point_distance (uc_segment_nearest (a, b, at), at) < EXACTLY;
}

/* An elbow never turns back, so the order is that of the distance from the start. */
void
uc_map_list_stations_under (const UcMap *map, UcPoint from, UcPoint bend, UcPoint to,
                            GArray *stations)
{
  for (guint s = 0; s < map->stations->len; s++) {
    UcPoint at = uc_map_station (map, s)->at;
    guint place = 0;
    if ((!lies_on (at, from, bend) && !lies_on (at, bend, to)) ||
        uc_point_distance (at, from) < EXACTLY || uc_point_distance (at, to) < EXACTLY)
      continue;
    while (place < stations->len &&
           uc_point_distance (uc_map_station (map, uc_indices_get (stations, place))->at, from) <
               uc_point_distance (at, from))
      place++;
    g_array_insert_val (stations, place, s);
  }
}
