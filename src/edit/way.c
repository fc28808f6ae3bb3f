#include "edit/way.h"

#include "draw/path.h"
#include "edit/ops/routes.h"
#include "edit/ops/tracks.h"

#define EXACTLY 0.5 /* Map units. */

/* What a turn costs, in lengths of the track before and the one after it. */
#define NEW_TURN 1.0
#define HAIRPIN 20.0

/* The best way so far that ends with the track of one port, leaving by that port. */
typedef struct {
  double cost, length;
  guint previous;        /* The port before, or UC_NONE. */
  GSequenceIter *queued; /* NULL unless waiting. */
} Visit;

typedef struct {
  const UcNetwork *network;
  double max_length;
  Visit *visits; /* By port. */
  GSequence *queue;
} Search;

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
  return a->cost != b->cost ? (a->cost > b->cost) - (a->cost < b->cost) : (a > b) - (a < b);
}

static gboolean
some_line_turns (const UcNetwork *network, guint in, guint out)
{
  const UcPort *port = &network->ports[in];

  for (guint slot = port->first_slot; slot < port->first_slot + port->n_slots; slot++)
    for (guint nth = 0; nth < network->slots[slot].n_turns; nth++)
      if (network->slots[uc_network_turn (network, slot, nth)].port == out)
        return TRUE;
  return FALSE;
}

static double
turn_cost (const UcNetwork *network, guint in, guint out)
{
  if (some_line_turns (network, in, out))
    return 0;

  double opening = fabs (remainder (network->ports[in].angle - network->ports[out].angle, 360));
  return (opening < 89 ? HAIRPIN : NEW_TURN) * (track_length (network->map, uc_port_track (in)) +
                                                track_length (network->map, uc_port_track (out)));
}

/* Goes on from a station, which was reached by leaving through @previous. */
static void
spread (Search *search, guint station, guint previous)
{
  const UcNetwork *network = search->network;

  for (guint clock = 0; clock < uc_network_degree (network, station); clock++) {
    guint port = uc_network_port_at (network, station, clock);
    double length = track_length (network->map, uc_port_track (port));
    Visit next = { length, length, previous }, *known = &search->visits[port];
    if (previous != UC_NONE) {
      next.cost +=
          search->visits[previous].cost + turn_cost (network, uc_port_opposite (previous), port);
      next.length += search->visits[previous].length;
    }
    if (port == uc_port_opposite (previous) || next.cost >= known->cost ||
        next.length > search->max_length)
      continue;
    g_clear_pointer (&known->queued, g_sequence_remove);
    *known = next;
    known->queued = g_sequence_insert_sorted (search->queue, known, compare_visits, NULL);
  }
}

/* Dijkstra's algorithm, on ports so that turns can count. */
GArray *
uc_network_find_way (const UcNetwork *network, guint from, guint to, double max_length)
{
  g_autofree Visit *visits = g_new0 (Visit, network->n_ports + 1);
  g_autoptr (GSequence) queue = g_sequence_new (NULL);
  Search search = { network, max_length, visits, queue };

  for (guint port = 0; port < network->n_ports; port++)
    visits[port].cost = INFINITY;
  spread (&search, from, UC_NONE);
  while (!g_sequence_is_empty (queue)) {
    Visit *visit = g_sequence_get (g_sequence_get_begin_iter (queue));
    guint port = visit - visits, station = uc_network_far_station (network, port);
    if (station == to) {
      GArray *ports = uc_indices_new ();
      for (; port != UC_NONE; port = visits[port].previous)
        uc_indices_add (ports, port);
      return uc_array_reverse (ports);
    }
    g_clear_pointer (&visit->queued, g_sequence_remove);
    spread (&search, station, port);
  }
  return NULL;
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
