#include "measure.h"

#define TOLERANCE 0.005

UcGeometry *
uc_measure_draw (UcMap *map, const char *orders)
{
  map->style.line_width = 8;
  map->style.line_gap = 2;
  g_autoptr (UcNetwork) network = uc_network_new (map);
  g_autoptr (UcLayout) layout = uc_layout_new (network);
  g_auto (GStrv) words = g_strsplit (orders, " ", -1);

  uc_layout_complete (layout, network);
  for (char **word = words; *word; word++)
    uc_sketch_order (layout, network, *word, *word + 3);
  return uc_geometry_new (network, layout, NULL);
}

guint
uc_measure_crossings (const UcPath *a, const UcPath *b, GArray *points)
{
  g_auto (UcPath) one = { 0 };
  g_auto (UcPath) other = { 0 };
  UcPoint at, last = { INFINITY, INFINITY };
  guint count = 0;

  uc_path_flatten (a, TOLERANCE, &one);
  uc_path_flatten (b, TOLERANCE, &other);
  /* Curves that are each other's mirror image meet at a corner of both polylines. */
  for (guint j = 0; j < other.n_nodes; j++)
    other.nodes[j].at = uc_point_add (other.nodes[j].at, (UcPoint){ 1.1e-6, 2.3e-6 });
  for (guint i = 1; i < one.n_nodes; i++) {
    for (guint j = 1; j < other.n_nodes; j++) {
      if (one.nodes[i].verb == UC_PATH_MOVE || other.nodes[j].verb == UC_PATH_MOVE ||
          !uc_segments_cross (one.nodes[i - 1].at, one.nodes[i].at, other.nodes[j - 1].at,
                              other.nodes[j].at, &at) ||
          uc_point_equal (at, last))
        continue;
      count++;
      last = at;
      if (points)
        g_array_append_val (points, at);
    }
  }
  return count;
}

double
uc_measure_kink (const UcPath *path)
{
  UcPoint heading = { 0, 0 };
  double greatest = 0;

  for (guint i = 1; i < path->n_nodes; i++) {
    const UcPathNode *node = &path->nodes[i];
    UcPoint step = uc_point_sub (node->at, node[-1].at);
    if (node->verb == UC_PATH_MOVE) {
      heading = (UcPoint){ 0, 0 };
    } else if (uc_point_length (step) > 1e-3) {
      UcPoint turn = { uc_point_dot (heading, step), uc_point_cross (heading, step) };
      if (node[-1].verb != UC_PATH_CONTROL && uc_point_length (heading) > 0)
        greatest = MAX (greatest, fabs (uc_point_angle (turn)));
      heading = step;
    }
  }
  return greatest;
}

void
uc_measure_gap (const UcPath *a, const UcPath *b, double *least, double *greatest)
{
  g_auto (UcPath) flat = { 0 };

  uc_path_flatten (a, TOLERANCE, &flat);
  *least = INFINITY;
  *greatest = 0;
  for (guint i = 0; i < flat.n_nodes; i++) {
    double distance = uc_path_distance (b, flat.nodes[i].at, NULL);
    *least = MIN (*least, distance);
    *greatest = MAX (*greatest, distance);
  }
}

guint
uc_measure_count (const UcPath *path, UcPathVerb verb)
{
  guint count = 0;

  for (guint i = 0; i < path->n_nodes; i++)
    count += path->nodes[i].verb == verb;
  return count;
}

static void
assert_within (const UcPath *path, UcBox bounds)
{
  g_auto (UcPath) flat = { 0 };

  uc_path_flatten (path, 0.1, &flat);
  for (guint i = 0; i < flat.n_nodes; i++)
    g_assert_true (uc_box_contains (bounds, flat.nodes[i].at));
}

static UcPoint
tip (const UcPath *path, gboolean last)
{
  g_assert_cmpuint (path->n_nodes, >, 0);
  return path->nodes[last ? path->n_nodes - 1 : 0].at;
}

void
uc_measure_assert_whole (const UcGeometry *geometry)
{
  const UcNetwork *network = geometry->network;

  for (guint s = 0; s < network->n_slots; s++) {
    UcPath strand = uc_geometry_strand (geometry, s);
    for (guint i = 0; i < network->slots[s].n_turns; i++) {
      UcPath turn = uc_geometry_turn (geometry, s, i);
      UcPoint start = tip (&turn, uc_network_turn (network, s, i) < s);
      g_assert_cmpfloat (uc_point_distance (start, tip (&strand, network->slots[s].port & 1)), <,
                         0.01);
    }
  }
  for (guint l = 0; l < network->n_lines; l++) {
    assert_within (&geometry->lines[l].path, geometry->bounds);
    assert_within (&geometry->lines[l].casing, geometry->bounds);
  }
  for (guint i = 0; i < geometry->n_marks; i++)
    assert_within (&geometry->marks[i].path, geometry->bounds);
  for (guint i = 0; i < geometry->n_bridges; i++)
    assert_within (&geometry->bridges[i].path, geometry->bounds);
}

static const UcCrossingShape *
find_crossing (const UcGeometry *geometry, guint a, guint b)
{
  for (guint i = 0; i < geometry->n_crossings; i++) {
    const guint *slots = geometry->crossings[i].crossing.slots;
    if (MIN (slots[0], slots[1]) == a && MAX (slots[0], slots[1]) == b)
      return &geometry->crossings[i];
  }
  return NULL;
}

static void
assert_pair_true (const UcGeometry *geometry, const UcLayout *layout, guint a, guint b)
{
  const UcNetwork *network = geometry->network;
  const guint *rank = layout->rank;
  guint far_a = uc_network_opposite_slot (network, a),
        far_b = uc_network_opposite_slot (network, b);
  gboolean crosses = (rank[a] < rank[b]) == (rank[far_a] < rank[far_b]);
  UcPath one = uc_geometry_strand (geometry, a), other = uc_geometry_strand (geometry, b);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (UcPoint));
  const UcCrossingShape *shape = find_crossing (geometry, a, b);

  g_assert_cmpuint (uc_measure_crossings (&one, &other, points), ==, crosses);
  g_assert_true ((shape != NULL) == crosses);
  if (shape)
    g_assert_cmpfloat (uc_point_distance (shape->at, g_array_index (points, UcPoint, 0)), <,
                       geometry->metrics.line_width / 4);
}

void
uc_measure_assert_true (const UcGeometry *geometry, const UcLayout *layout)
{
  const UcNetwork *network = geometry->network;
  UcCount count = uc_count (layout, network);

  g_assert_cmpuint (geometry->n_crossings, ==, count.crossings);
  g_assert_cmpuint (geometry->n_station_crossings, ==, count.station_crossings);
  for (guint t = 0; t < network->n_tracks; t++) {
    const UcPort *port = &network->ports[2 * t];
    for (guint b = port->first_slot; b < port->first_slot + port->n_slots; b++)
      for (guint a = port->first_slot; a < b; a++)
        assert_pair_true (geometry, layout, a, b);
  }
}
