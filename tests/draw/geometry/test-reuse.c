/* A geometry made from an earlier one is the same as one made from nothing. */
#include "measure.h"
#include "support/random-map.h"

static void
assert_same_path (UcPath a, UcPath b)
{
  g_assert_cmpuint (a.n_nodes, ==, b.n_nodes);
  for (guint i = 0; i < a.n_nodes; i++)
    g_assert_true (uc_point_equal (a.nodes[i].at, b.nodes[i].at) &&
                   a.nodes[i].verb == b.nodes[i].verb);
}

static void
assert_same_lists (const UcGeometry *a, const UcGeometry *b)
{
  g_assert_cmpuint (a->n_marks, ==, b->n_marks);
  g_assert_cmpuint (a->n_bridges, ==, b->n_bridges);
  g_assert_cmpuint (a->n_ends, ==, b->n_ends);
  g_assert_cmpuint (a->n_crossings, ==, b->n_crossings);
  g_assert_cmpuint (a->n_station_crossings, ==, b->n_station_crossings);
  for (guint i = 0; i < a->n_marks; i++)
    assert_same_path (a->marks[i].path, b->marks[i].path);
  for (guint i = 0; i < a->n_bridges; i++)
    assert_same_path (a->bridges[i].path, b->bridges[i].path);
  for (guint i = 0; i < a->n_ends; i++)
    g_assert_true (uc_point_equal (a->ends[i].at, b->ends[i].at));
  for (guint i = 0; i < a->n_crossings; i++)
    g_assert_true (uc_point_equal (a->crossings[i].at, b->crossings[i].at));
  for (guint i = 0; i < a->n_station_crossings; i++)
    g_assert_true (uc_point_equal (a->station_crossings[i].at, b->station_crossings[i].at));
}

static void
assert_same (const UcGeometry *a, const UcGeometry *b)
{
  for (guint l = 0; l < a->network->n_lines; l++) {
    assert_same_path (a->lines[l].path, b->lines[l].path);
    assert_same_path (a->lines[l].casing, b->lines[l].casing);
  }
  for (guint s = 0; s < a->network->n_slots; s++) {
    assert_same_path (uc_geometry_strand (a, s), uc_geometry_strand (b, s));
    g_assert_true (uc_point_equal (a->slots[s], b->slots[s]));
  }
  for (guint t = 0; t < a->network->n_tracks; t++)
    assert_same_path (a->tracks[t].centre, b->tracks[t].centre);
  for (guint s = 0; s < a->network->n_stations; s++)
    assert_same_path (a->stations[s].outline, b->stations[s].outline);
  assert_same_lists (a, b);
}

static void
edit (UcMap *map, GRand *rand)
{
  guint index = g_rand_int_range (rand, 0, map->stations->len);
  UcStation *station = uc_map_station (map, index);
  UcTrack *track = uc_map_track (map, g_rand_int_range (rand, 0, map->tracks->len));
  UcLine *line = uc_map_line (map, g_rand_int_range (rand, 0, map->lines->len));
  UcPoint step = { g_rand_double_range (rand, -80, 80), g_rand_double_range (rand, -80, 80) };
  UcPoint bend = uc_point_add (uc_map_station (map, track->from)->at, step);

  switch (g_rand_int_range (rand, 0, 16)) {
  case 0:
    station->junction = !station->junction;
    break;
  case 1:
    g_array_append_val (track->via, bend);
    break;
  case 2:
    track->to_angle = round (4 * step.x);
    break;
  case 3:
    uc_indices_add (line->passes, index);
    break;
  case 4:
    line->stroke = line->stroke == UC_STROKE_SOLID ? UC_STROKE_DASHED : UC_STROKE_SOLID;
    break;
  case 5:
    map->style.stations = !map->style.stations;
    break;
  case 6:
    uc_map_add_station (map, "new", NULL, step);
    break;
  default:
    station->at = uc_point_add (station->at, step);
  }
}

static void
test_random_edits (void)
{
  UcRandomMap recipe = { .columns = 6, .rows = 5, .n_lines = 9, .max_steps = 9, .tangled = 0.3 };
  guint n_shared = 0;

  for (guint32 seed = 0; seed < 10; seed++) {
    g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
    g_autoptr (UcMap) first = uc_random_map (&recipe, seed);
    g_autoptr (UcGeometry) previous = NULL;
    first->georeference.projection = seed % 3 ? UC_PROJECTION_NONE : UC_PROJECTION_PLANE;
    for (guint step = 0; step < 80; step++) {
      g_autoptr (UcMap) map = uc_map_copy (previous ? previous->network->map : first);
      edit (map, rand);
      g_autoptr (UcNetwork) network = uc_network_new (map);
      g_autoptr (UcLayout) layout = uc_random_layout (network, step / 20);
      g_autoptr (UcGeometry) fresh = uc_geometry_new (network, layout, NULL);
      UcGeometry *next = uc_geometry_new_after (previous, network, layout, NULL);

      n_shared += previous && next->tracks[0].centre.nodes == previous->tracks[0].centre.nodes;
      g_clear_pointer (&previous, uc_geometry_unref);
      assert_same (next, fresh);
      previous = next;
    }
  }
  g_assert_cmpuint (n_shared, >, 250);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reuse/random-edits", test_random_edits);
  return g_test_run ();
}
