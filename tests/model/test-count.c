#include "model/count.h"
#include "support/sketch.h"

static UcLayout *
any_layout (const UcNetwork *network)
{
  UcLayout *layout = uc_layout_new (network);
  uc_layout_complete (layout, network);
  return layout;
}

static void
test_crossing_on_track_or_in_station (void)
{
  g_autoptr (UcNetwork) network = uc_sketch_network ("a..b\n.cd.\ne..f", "acdf ecdb");
  g_autoptr (UcLayout) layout = any_layout (network);

  uc_sketch_order (layout, network, "cd", "01");
  uc_sketch_order (layout, network, "dc", "01");
  g_assert_cmpuint (uc_count (layout, network).crossings, ==, 1);
  g_assert_cmpuint (uc_count (layout, network).station_crossings, ==, 0);
  uc_sketch_order (layout, network, "dc", "10");
  g_assert_cmpuint (uc_count (layout, network).crossings, ==, 0);
  g_assert_cmpuint (uc_count (layout, network).station_crossings, ==, 1);
}

static void
test_line_does_not_cross_itself (void)
{
  g_autoptr (UcNetwork) network = uc_sketch_network (".n.\nwce\n.s.", "ncs+wce");
  g_autoptr (UcLayout) layout = any_layout (network);
  g_assert_cmpuint (uc_count (layout, network).station_crossings, ==, 0);
}

/* How many variants, from free upwards, allow this order where L1 and L3 end. */
static guint
count_allowing (const UcMap *map, const char *order)
{
  g_autoptr (UcNetwork) network = uc_network_new (map);
  g_autoptr (UcLayout) layout = any_layout (network);
  guint count = 0;

  uc_sketch_order (layout, network, "bc", order);
  for (guint variant = 0; variant < UC_N_VARIANTS; variant++)
    count += uc_layout_obeys (layout, network, variant);
  return count;
}

static void
test_rules (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abc", "abc <bc abc bc");
  g_assert_cmpuint (count_allowing (map, "3102"), ==, 3);
  g_assert_cmpuint (count_allowing (map, "3021"), ==, 2);
  g_assert_cmpuint (count_allowing (map, "0123"), ==, 1);
}

static void
test_pins_outrank_rules (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abc", "abc <bc abc bc");
  uc_sketch_pin (map, "bc", "012");
  g_assert_cmpuint (count_allowing (map, "0123"), ==, 3);
  g_assert_cmpuint (count_allowing (map, "0312"), ==, 1);
  g_assert_cmpuint (count_allowing (map, "1023"), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/count/track-or-station", test_crossing_on_track_or_in_station);
  g_test_add_func ("/count/line-does-not-cross-itself", test_line_does_not_cross_itself);
  g_test_add_func ("/count/rules", test_rules);
  g_test_add_func ("/count/pins-outrank-rules", test_pins_outrank_rules);
  return g_test_run ();
}
