#include "formats/routes.h"

#include <stdlib.h>

gboolean
uc_stops_close_ring (const guint *stops, guint n_stops)
{
  return n_stops > 3 && stops[0] == stops[n_stops - 1] && stops[1] != stops[n_stops - 2];
}

gboolean
uc_line_add_stops (UcLine *line, const guint *stops, guint n_stops)
{
  UcRoute *route = uc_line_add_route (line);
  for (guint i = 0; i < n_stops; i++)
    if (i == 0 || stops[i] != stops[i - 1])
      uc_indices_add (route->stations, stops[i]);
  if (route->stations->len < 2) {
    g_array_set_size (line->routes, line->routes->len - 1);
    return FALSE;
  }
  route->ring =
      uc_stops_close_ring (&g_array_index (route->stations, guint, 0), route->stations->len);
  g_array_set_size (route->stations, route->stations->len - route->ring);
  return TRUE;
}

typedef struct {
  const UcMap *map;
  const UcPassage *passages; /* A track's turns at a station come just before the track. */
  guint n_passages;
  gboolean *used;
} Tracer;

static int
compare_passages (gconstpointer first, gconstpointer second)
{
  const UcPassage *a = first, *b = second;
  if (a->at != b->at)
    return a->at < b->at ? -1 : 1;
  if (a->from != b->from)
    return a->from < b->from ? -1 : 1;
  return (a->to > b->to) - (a->to < b->to);
}

static guint
find (const Tracer *tracer, UcPassage passage)
{
  const UcPassage *found =
      bsearch (&passage, tracer->passages, tracer->n_passages, sizeof passage, compare_passages);
  g_assert (found);
  return found - tracer->passages;
}

/* Whether passage i - 1 is a turn from the same track at the same station as passage i. */
static gboolean
follows_turn (const Tracer *tracer, guint i)
{
  return i > 0 && tracer->passages[i - 1].to != UC_NONE;
}

double
uc_passage_bend (const UcMap *map, const UcPassage *turn)
{
  UcPoint at = uc_map_station (map, turn->at)->at;
  UcPoint in = uc_point_sub (at, uc_map_station (map, turn->from)->at);
  UcPoint out = uc_point_sub (uc_map_station (map, turn->to)->at, at);
  return fabs (atan2 (uc_point_cross (in, out), uc_point_dot (in, out))) * (180 / G_PI);
}

/* Carries a walk on from its last track, by the straightest unused turn, while there is one. */
static void
extend (Tracer *tracer, GArray *walk)
{
  for (;;) {
    guint from = uc_indices_get (walk, walk->len - 2), at = uc_indices_get (walk, walk->len - 1);
    guint track = find (tracer, (UcPassage){ from, at, UC_NONE }), best = UC_NONE;
    tracer->used[track] = tracer->used[find (tracer, (UcPassage){ at, from, UC_NONE })] = TRUE;
    for (guint i = track; follows_turn (tracer, i); i--)
      if (!tracer->used[i - 1] &&
          (best == UC_NONE || uc_passage_bend (tracer->map, &tracer->passages[i - 1]) <=
                                  uc_passage_bend (tracer->map, &tracer->passages[best])))
        best = i - 1;
    if (best == UC_NONE)
      return;
    guint to = tracer->passages[best].to;
    tracer->used[best] = tracer->used[find (tracer, (UcPassage){ to, at, from })] = TRUE;
    uc_indices_add (walk, to);
  }
}

static void
reverse (GArray *walk)
{
  guint *stops = &g_array_index (walk, guint, 0);
  for (guint i = 0, j = walk->len - 1; i < j; i++, j--) {
    guint stop = stops[i];
    stops[i] = stops[j];
    stops[j] = stop;
  }
}

static void
trace (Tracer *tracer, const UcPassage *start, UcRoute *route)
{
  GArray *walk = route->stations;
  uc_indices_add (walk, start->at);
  uc_indices_add (walk, start->from);
  extend (tracer, walk);
  reverse (walk);
  extend (tracer, walk);
  reverse (walk);
  /* A walk that ends by travelling its first track again has gone round a ring. */
  route->ring = walk->len > 4 && uc_indices_get (walk, 0) == uc_indices_get (walk, walk->len - 2) &&
                uc_indices_get (walk, 1) == uc_indices_get (walk, walk->len - 1);
  g_array_set_size (walk, walk->len - 2 * route->ring);
}

void
uc_line_add_passages (UcLine *line, const UcMap *map, GArray *passages)
{
  g_array_sort (passages, compare_passages);
  g_autofree gboolean *used = g_new0 (gboolean, passages->len);
  Tracer tracer = { map, (const UcPassage *) passages->data, passages->len, used };

  /* Routes read best when they start where the line ends. */
  for (guint i = 0; i < passages->len; i++)
    if (!used[i] && tracer.passages[i].to == UC_NONE && !follows_turn (&tracer, i))
      trace (&tracer, &tracer.passages[i], uc_line_add_route (line));
  for (guint i = 0; i < passages->len; i++)
    while (!used[i])
      trace (&tracer, &tracer.passages[i], uc_line_add_route (line));
}
