/* Whole lines: their chains, stretches and glides. */
#include "measure.h"
#include "support/random-map.h"

static void
test_chains (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abc\ndef", "cfedab abed* abc+abe abedab");
  uc_map_add_line (map, "empty", NULL);
  g_autoptr (UcGeometry) geometry = uc_measure_draw (map, "");
  const guint subpaths[] = { 1, 1, 2, 1, 0 }, rings[] = { 0, 1, 0, 1, 0 };

  for (guint l = 0; l < G_N_ELEMENTS (subpaths); l++) {
    g_assert_cmpuint (uc_measure_count (&geometry->lines[l].path, UC_PATH_MOVE), ==, subpaths[l]);
    g_assert_cmpuint (uc_measure_count (&geometry->lines[l].path, UC_PATH_CLOSE), ==, rings[l]);
  }
}

static void
assert_on (const UcPath *piece, const UcPath *path)
{
  double least, greatest;

  uc_measure_gap (piece, path, &least, &greatest);
  g_assert_cmpfloat (greatest, <, 0.2);
}

static void
test_chains_hold_every_piece (void)
{
  UcRandomMap recipe = { .columns = 3, .rows = 3, .n_lines = 3, .max_steps = 8, .tangled = 1 };

  for (guint32 seed = 0; seed < 30; seed++) {
    g_autoptr (UcMap) map = uc_random_map (&recipe, seed);
    g_autoptr (UcGeometry) geometry = uc_measure_draw (map, "");
    const UcNetwork *network = geometry->network;
    for (guint s = 0; s < network->n_slots; s++) {
      const UcPath *path = &geometry->lines[network->slots[s].line].path;
      UcPath strand = uc_geometry_strand (geometry, s);
      assert_on (&strand, path);
      for (guint i = 0; i < network->slots[s].n_turns; i++) {
        UcPath turn = uc_geometry_turn (geometry, s, i);
        assert_on (&turn, path);
      }
    }
  }
}

static void
test_trace (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abc\n.de", "abced bd");
  g_autoptr (UcGeometry) geometry = uc_measure_draw (map, "");
  const UcNetwork *network = geometry->network;
  guint ports[] = { uc_sketch_port (network, "ec"), uc_sketch_port (network, "cb"),
                    uc_sketch_port (network, "bd"), uc_sketch_port (network, "de") };
  g_auto (UcPath) joined = { 0 };
  g_auto (UcPath) broken = { 0 };

  uc_geometry_trace (geometry, 0, ports, 2, &joined);
  assert_on (&joined, &geometry->lines[0].path);
  g_assert_cmpuint (uc_measure_count (&joined, UC_PATH_MOVE), ==, 1);
  uc_assert_near (joined.nodes[0].at, 200, 100, 30);
  uc_assert_near (joined.nodes[joined.n_nodes - 1].at, 100, 0, 30);
  uc_geometry_trace (geometry, 0, ports, 4, &broken);
  g_assert_cmpuint (uc_measure_count (&broken, UC_PATH_MOVE), ==, 2);
}

static void
test_glide_has_no_jumps (void)
{
  g_autoptr (UcNetwork) network =
      uc_sketch_network ("x.....\na.b..c\n.....d", "abcd abcd xbcd abc");
  g_autoptr (UcLayout) from = uc_random_layout (network, 1);
  g_autoptr (UcLayout) to = uc_random_layout (network, 2);
  g_autoptr (UcGeometry) before = uc_geometry_new (network, from, NULL);
  double travelled = 0;

  for (guint frame = 1; frame <= 50; frame++) {
    UcGeometry *after = uc_geometry_new_between (network, from, to, frame / 50.0, NULL);
    for (guint l = 0; l < network->n_lines; l++) {
      double least, greatest;
      uc_measure_gap (&after->lines[l].path, &before->lines[l].path, &least, &greatest);
      g_assert_cmpfloat (greatest, <, after->metrics.line_width);
      travelled += greatest;
    }
    g_assert_true (frame == 50 || after->n_crossings == 0);
    uc_geometry_unref (before);
    before = after;
  }
  g_assert_cmpfloat (travelled, >, 30);
  uc_measure_assert_true (before, to);
}

static void
test_two_hundred_lines (void)
{
  g_autoptr (GString) lines = g_string_new ("abc");

  for (guint l = 1; l < 200; l++)
    g_string_append (lines, " abc");
  g_autoptr (UcNetwork) network = uc_sketch_network ("ab\n.c", lines->str);
  g_autoptr (UcLayout) layout = uc_layout_new (network);
  uc_layout_complete (layout, network);
  g_autoptr (UcGeometry) geometry = uc_geometry_new (network, layout, NULL);

  uc_measure_assert_whole (geometry);
  for (guint l = 1; l < 200; l++) {
    g_assert_cmpfloat (uc_measure_kink (&geometry->lines[l].path), <, 0.1);
    g_assert_cmpuint (
        uc_measure_crossings (&geometry->lines[l].path, &geometry->lines[l - 1].path, NULL), ==, 0);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lines/chains", test_chains);
  g_test_add_func ("/lines/chains-hold-every-piece", test_chains_hold_every_piece);
  g_test_add_func ("/lines/trace", test_trace);
  g_test_add_func ("/lines/glide-has-no-jumps", test_glide_has_no_jumps);
  g_test_add_func ("/lines/two-hundred-lines", test_two_hundred_lines);
  return g_test_run ();
}
