#include "solve/tidy.h"
#include "support/random-map.h"
#include "support/sketch.h"

static UcSolution *
solve (const UcNetwork *network, UcVariant variant, gboolean untidy)
{
  return uc_solve (network, &(UcSolveOptions){ variant, .untidy = untidy }, NULL, NULL);
}

static guint
crossings_on (const UcNetwork *network, const char *ends)
{
  g_autoptr (UcSolution) solution = solve (network, UC_VARIANT_FREE, FALSE);
  return uc_count_track (solution->layout, network, uc_port_track (uc_sketch_port (network, ends)),
                         NULL);
}

static void
test_block_crosses_at_a_fork (void)
{
  g_autoptr (UcNetwork) network = uc_sketch_network ("a.........b\n.cd...ef.g.\nh.........i",
                                                     "acdefgi acdefgi hcdefgb hcdefgb");
  g_assert_cmpuint (crossings_on (network, "fg"), ==, 4);
}

static void
test_short_tracks_are_avoided (void)
{
  g_autoptr (UcMap) map = uc_sketch ("a....b\n.cdef.\ng....h", "acdefh gcdefb");
  uc_map_station (map, uc_sketch_station (map, 'd'))->at.x = 110;
  uc_map_station (map, uc_sketch_station (map, 'e'))->at.x = 390;
  g_autoptr (UcNetwork) network = uc_network_new (map);

  g_assert_cmpuint (crossings_on (network, "de"), ==, 1);
}

static void
test_ends_stay_outside_and_on_one_side (void)
{
  g_autoptr (UcNetwork) network = uc_sketch_network ("abc", "abc ab abc bc");
  g_autoptr (UcSolution) solution = solve (network, UC_VARIANT_FREE, FALSE);
  UcUntidiness untidiness = uc_measure_untidiness (solution->layout, network);

  g_assert_cmpuint (untidiness.wedges, ==, 0);
  g_assert_cmpuint (untidiness.shifts, ==, 0);
}

static void
test_never_costs_a_crossing (void)
{
  UcUntidiness sums[2] = { 0 };

  for (guint seed = 0; seed < 60; seed++) {
    g_autoptr (UcMap) map = uc_random_map (&(UcRandomMap){ 9, 3, 12, 12, .tangled = 0.2 }, seed);
    g_autoptr (UcNetwork) network = uc_network_new (map);
    guint crossings[2];
    for (guint untidy = 0; untidy < 2; untidy++) {
      g_autoptr (UcSolution) solution = solve (network, seed % 2, untidy);
      UcUntidiness one = uc_measure_untidiness (solution->layout, network);
      crossings[untidy] = solution->count.crossings;
      sums[untidy].wedges += one.wedges;
      sums[untidy].shifts += one.shifts;
    }
    g_assert_cmpuint (crossings[FALSE], ==, crossings[TRUE]);
  }
  g_assert_cmpuint (sums[FALSE].wedges, <, sums[TRUE].wedges);
  g_assert_cmpuint (sums[FALSE].shifts, <, sums[TRUE].shifts);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tidy/block-crosses-at-a-fork", test_block_crosses_at_a_fork);
  g_test_add_func ("/tidy/short-tracks-are-avoided", test_short_tracks_are_avoided);
  g_test_add_func ("/tidy/ends-stay-outside-and-on-one-side",
                   test_ends_stay_outside_and_on_one_side);
  g_test_add_func ("/tidy/never-costs-a-crossing", test_never_costs_a_crossing);
  return g_test_run ();
}
