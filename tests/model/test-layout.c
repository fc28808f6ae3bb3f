#include "model/count.h"
#include "support/random-map.h"
#include "support/sketch.h"

static void
test_round_trip (void)
{
  for (guint seed = 0; seed < 100; seed++) {
    g_autoptr (UcMap) map = uc_random_map (&(UcRandomMap){ 4, 3, 6, 6, .tangled = 0.5 }, seed);
    g_autoptr (UcNetwork) network = uc_network_new (map);
    g_autoptr (UcLayout) layout = uc_random_layout (network, seed);
    g_autoptr (UcMap) stored = uc_layout_to_map (layout, network);
    g_autoptr (UcNetwork) reopened = uc_network_new (stored);
    g_autoptr (UcLayout) read = uc_layout_from_orders (reopened);
    g_assert_true (uc_layout_equal (layout, read));
  }
}

static void
test_stale_orders_are_dropped (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abc", "ab ab ab bc");
  g_array_append_vals (uc_map_track (map, 0)->from_order, (guint[]){ 3, 2, 2, 1, 0 }, 5);
  g_array_append_vals (uc_map_track (map, 0)->to_order, (guint[]){ 2, 0 }, 2);
  g_autoptr (UcNetwork) network = uc_network_new (map);
  g_autoptr (UcLayout) layout = uc_layout_from_orders (network);
  const guint expected[] = { 1, UC_NONE, 0, 0, UC_NONE, 1 };

  g_assert_cmpmem (layout->rank, sizeof expected, expected, sizeof expected);
  g_assert_false (uc_layout_is_complete (layout));
  uc_layout_complete (layout, network);
  g_assert_true (uc_layout_obeys (layout, network, UC_VARIANT_FREE));
  g_assert_cmpuint (uc_count (layout, network).crossings, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/round-trip", test_round_trip);
  g_test_add_func ("/layout/stale-orders-are-dropped", test_stale_orders_are_dropped);
  return g_test_run ();
}
