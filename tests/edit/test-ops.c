#include "edit/ops/arrange.h"
#include "edit/ops/excerpt.h"
#include "edit/ops/lines.h"
#include "edit/ops/stations.h"
#include "edit/ops/tracks.h"
#include "edit/rig.h"
#include "edit/search.h"

static guint
track_of (const UcMap *map, const char *ends)
{
  return uc_map_find_track (map, uc_sketch_station (map, ends[0]),
                            uc_sketch_station (map, ends[1]));
}

static UcSelection *
select_stations (const UcMap *map, const char *ids)
{
  UcSelection *selection = uc_selection_new ();
  for (const char *id = ids; *id; id++)
    uc_selection_add (selection, (UcItem){ UC_ITEM_STATION, uc_sketch_station (map, *id) });
  return selection;
}

static void
delete_stations (UcMap *map, const char *ids)
{
  g_autoptr (UcSelection) selection = select_stations (map, ids);
  uc_edit_delete (map, selection);
}

static void
pin (UcMap *map, const char *ends, const char *digits)
{
  uc_sketch_pin (map, ends, digits);
  g_autoptr (GArray) order = g_array_copy (uc_map_track (map, track_of (map, ends))->pin);
  uc_edit_pin (map, track_of (map, ends), order);
}

/* Checks the pin and both stored orders, travelling from ends[0] to ends[1]. */
static void
assert_order (UcMap *map, const char *ends, const char *digits)
{
  UcTrack *track = uc_map_track (map, track_of (map, ends));

  if (track->from != uc_sketch_station (map, ends[0]))
    uc_track_reverse (track);
  assert_described (describe_order (track->pin), digits);
  assert_described (describe_order (track->from_order), digits);
  assert_described (describe_order (track->to_order), digits);
}

static void
test_split_track (void)
{
  g_autoptr (UcMap) map = uc_sketch ("a.b\n..c", "abc* ba aba");
  UcPoint bends[] = { { 50, -40 }, { 150, -40 } };

  pin (map, "ab", "201");
  g_array_append_vals (uc_map_track (map, 0)->via, bends, 2);
  uc_map_track (map, 0)->to_angle = 225;
  uc_text_set (&uc_map_station (map, uc_edit_split_track (map, 0, (UcPoint){ 100, -40 }))->id, "x");
  uc_text_set (
      &uc_map_station (map, uc_edit_split_track (map, track_of (map, "ca"), (UcPoint){ 100, 50 }))
           ->id,
      "y");

  assert_described (describe_lines (map), "axbcy* bxa axbxa");
  assert_order (map, "ax", "201");
  assert_order (map, "xb", "201");
  assert_point (uc_track_corner (map, uc_map_track (map, track_of (map, "ax")), 1), 50, -40);
  assert_point (uc_track_corner (map, uc_map_track (map, track_of (map, "xb")), 1), 150, -40);
  g_assert_cmpfloat (uc_map_track (map, track_of (map, "xb"))->to_angle, ==, 225);
  g_assert_true (isnan (uc_map_track (map, track_of (map, "ax"))->to_angle));
}

static void
test_split_keeps_an_elbow (void)
{
  g_autoptr (UcMap) map = uc_sketch ("a...\n...b", "ab");

  uc_edit_set_elbow (map, 0, UC_ELBOW_STRAIGHT_FIRST);
  uc_edit_split_track (map, 0, (UcPoint){ 100, 0 });
  g_assert_cmpuint (uc_map_track (map, 0)->via->len, ==, 0);
  assert_point (uc_track_corner (map, uc_map_track (map, 1), 1), 200, 0);
  uc_edit_delete_stations (map, (gboolean[]){ FALSE, FALSE, TRUE });
  assert_point (uc_track_corner (map, uc_map_track (map, 0), 1), 200, 0);
}

static void
test_delete_rejoins (void)
{
  g_autoptr (UcMap) map = uc_sketch (".e..\nabcd\n.f..", "abcd dcba ebf bc");

  pin (map, "ab", "10");
  pin (map, "cd", "10");
  delete_stations (map, "bc");
  assert_described (describe_lines (map), "ad da ef");
  assert_order (map, "ad", "10");
  g_assert_cmpuint (map->tracks->len, ==, 2);
  g_assert_cmpuint (uc_map_track (map, track_of (map, "ad"))->via->len, ==, 0);
}

static void
test_delete_keeps_bends_made_by_hand (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abc", "abc");

  g_array_append_vals (uc_map_track (map, 0)->via, &(UcPoint){ 50, 30 }, 1);
  delete_stations (map, "b");
  assert_point (uc_track_corner (map, uc_map_track (map, 0), 1), 50, 30);
  assert_point (uc_track_corner (map, uc_map_track (map, 0), 2), 100, 0);
}

static void
test_delete_from_ring (void)
{
  g_autoptr (UcMap) map = uc_sketch ("ab\ndc", "abcd*");

  delete_stations (map, "a");
  assert_described (describe_lines (map), "bcd*");
  g_assert_cmpuint (map->tracks->len, ==, 3);
  delete_stations (map, "c");
  assert_described (describe_lines (map), "bd");
}

static void
test_delete_tracks (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abc\nfed", "abcdef* <abcd> bc");
  gboolean doomed[6] = { FALSE };

  doomed[track_of (map, "bc")] = doomed[track_of (map, "ef")] = TRUE;
  uc_edit_delete_tracks (map, doomed);
  assert_described (describe_lines (map), "cde+fab <ab+cd>");
  g_assert_cmpuint (map->tracks->len, ==, 4);
}

static void
test_merge (void)
{
  g_autoptr (UcMap) map = uc_sketch ("ab.\n.cd", "ab acd bc");

  uc_map_add_link (map, uc_sketch_station (map, 'c'), uc_sketch_station (map, 'd'));
  uc_map_add_link (map, uc_sketch_station (map, 'b'), uc_sketch_station (map, 'c'));
  pin (map, "ab", "0");
  pin (map, "ac", "1");
  uc_text_set (&uc_map_station (map, 1)->name, NULL);
  uc_edit_set_passing (map, 1, uc_sketch_station (map, 'c'), TRUE);
  g_assert_cmpuint (uc_edit_merge_stations (map, uc_sketch_station (map, 'c'), 1), ==, 1);

  assert_described (describe_lines (map), "ab abd");
  assert_described (describe_order (uc_map_track (map, track_of (map, "ab"))->to_order), "01");
  assert_described (describe_order (uc_map_line (map, 1)->passes), "1");
  g_assert_cmpstr (uc_map_station (map, 1)->name, ==, "c");
  g_assert_cmpuint (map->tracks->len, ==, 2);
  g_assert_cmpuint (map->links->len, ==, 1);
  g_assert_cmpuint (uc_map_find_link (map, 1, 2), ==, 0);
}

static void
test_remove_stop (void)
{
  g_autoptr (UcMap) map = uc_sketch ("a.c\n.b.", "abc ab");

  uc_edit_set_passing (map, 0, uc_sketch_station (map, 'b'), TRUE);
  uc_edit_remove_stop (map, 0, 0, 1);
  assert_described (describe_lines (map), "ac ab");
  g_assert_cmpuint (track_of (map, "bc"), ==, UC_NONE);
  g_assert_cmpuint (uc_map_line (map, 0)->passes->len, ==, 0);
  uc_edit_remove_stop (map, 0, 0, 0);
  assert_described (describe_lines (map), "ab");
  uc_edit_delete_line (map, 0);
  g_assert_cmpuint (map->tracks->len, ==, 0);
  g_assert_cmpuint (map->stations->len, ==, 3);
}

static void
test_reverse_keeps_the_problem (void)
{
  g_autoptr (UcNetwork) before = uc_sketch_network ("abc", "<abc ab>");
  g_autoptr (UcMap) map = uc_map_copy (before->map);

  uc_edit_reverse_line (map, 0);
  assert_described (describe_lines (map), "cba> ab>");
  g_autoptr (UcNetwork) after = uc_network_new (map);
  g_assert_true (uc_network_same_problem (before, after));
}

static void
test_split_and_join (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abcde\n....f", "<abcde>+cdf cd");

  pin (map, "cd", "01");
  g_assert_false (uc_edit_can_split_line (map, 0, 0, 4));
  g_assert_cmpuint (uc_edit_split_line (map, 0, 0, 1), ==, 2);
  assert_described (describe_lines (map), "<ab cd bcde>+cdf");
  assert_order (map, "cd", "021");

  g_assert_false (uc_edit_can_join_lines (map, 0, 1));
  g_assert_true (uc_edit_can_join_lines (map, 2, 0));
  g_assert_cmpuint (uc_edit_join_lines (map, 2, 0), ==, 1);
  assert_described (describe_lines (map), "cd <abcde>+cdf");
  assert_order (map, "cd", "10");
}

static void
test_rings_open_and_close (void)
{
  g_autoptr (UcMap) map = uc_sketch ("ab\ndc", "abc adc");

  uc_edit_join_lines (map, 0, 1);
  assert_described (describe_lines (map), "abcd*");
  g_assert_cmpuint (uc_edit_split_line (map, 0, 0, 2), ==, 0);
  assert_described (describe_lines (map), "cdabc");
}

static void
test_new_lines_are_distinct (void)
{
  g_autoptr (UcMap) map = uc_map_new ();

  for (guint l = 0; l < 12; l++) {
    uc_edit_add_line (map);
    for (guint other = 0; other < l; other++)
      g_assert_cmphex (uc_map_line (map, other)->color, !=, uc_map_line (map, l)->color);
  }
  UcColor freed = uc_map_line (map, 0)->color;
  uc_edit_delete_line (map, 0);
  guint added = uc_edit_add_line (map);
  g_assert_cmphex (uc_map_line (map, added)->color, ==, freed);
  g_assert_cmpstr (uc_map_line (map, added)->name, ==, "Line 13");
}

static void
test_align_and_space (void)
{
  g_autoptr (UcMap) map = uc_sketch ("ab....\n..c..d", "abcd");
  g_autoptr (UcSelection) selection = select_stations (map, "bdac");

  uc_edit_set_elbow (map, track_of (map, "cd"), UC_ELBOW_DIAGONAL_FIRST);
  uc_edit_align (map, selection->items[UC_ITEM_STATION], TRUE);
  uc_edit_space_evenly (map, selection->items[UC_ITEM_STATION]);
  for (guint s = 0; s < 4; s++)
    assert_point (uc_map_station (map, s)->at, s * 500 / 3.0, 0);
}

static void
test_excerpt_and_insert (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abcd", "ab abcd dcb");
  g_autoptr (UcSelection) selection = select_stations (map, "bc");

  pin (map, "bc", "21");
  g_autoptr (UcMap) excerpt = uc_map_excerpt (map, selection);
  assert_described (describe_lines (excerpt), "bc cb");
  g_autoptr (UcSelection) added = uc_edit_insert (map, excerpt);
  assert_described (describe_lines (map), "ab abcd dcb 12 21");
  assert_described (describe_order (uc_map_track (map, 3)->pin), "43");
  assert_described (describe_order (added->items[UC_ITEM_STATION]), "45");
  g_assert_cmpstr (uc_map_line (map, 3)->name, ==, "L1 (copy)");
  g_assert_cmpstr (uc_map_line (map, 3)->id, !=, uc_map_line (map, 4)->id);
  g_assert_cmphex (uc_map_line (map, 3)->color, !=, uc_map_line (map, 1)->color);
}

static void
test_search (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abcde", "abcde");
  const char *names[] = { "Gleisdreieck", "Porte\nd’Orléans", "Orly", NULL, "Zoo" };

  for (guint s = 0; s < G_N_ELEMENTS (names); s++)
    uc_text_set (&uc_map_station (map, s)->name, names[s]);
  uc_text_set (&uc_map_station (map, 0)->second_name, "Görlitz");
  g_autoptr (GArray) all = uc_search_stations (map, " ORL", 10),
                     few = uc_search_stations (map, "orl", 1);
  g_autoptr (GArray) broken = uc_search_stations (map, "porte d", 10),
                     none = uc_search_stations (map, "", 10);
  assert_described (describe_order (all), "210");
  assert_described (describe_order (few), "2");
  assert_described (describe_order (broken), "1");
  g_assert_cmpuint (none->len, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/ops/split-track", test_split_track);
  g_test_add_func ("/ops/split-keeps-an-elbow", test_split_keeps_an_elbow);
  g_test_add_func ("/ops/delete-rejoins", test_delete_rejoins);
  g_test_add_func ("/ops/delete-keeps-bends-made-by-hand", test_delete_keeps_bends_made_by_hand);
  g_test_add_func ("/ops/delete-from-ring", test_delete_from_ring);
  g_test_add_func ("/ops/delete-tracks", test_delete_tracks);
  g_test_add_func ("/ops/merge", test_merge);
  g_test_add_func ("/ops/remove-stop", test_remove_stop);
  g_test_add_func ("/ops/reverse-keeps-the-problem", test_reverse_keeps_the_problem);
  g_test_add_func ("/ops/split-and-join", test_split_and_join);
  g_test_add_func ("/ops/rings-open-and-close", test_rings_open_and_close);
  g_test_add_func ("/ops/new-lines-are-distinct", test_new_lines_are_distinct);
  g_test_add_func ("/ops/align-and-space", test_align_and_space);
  g_test_add_func ("/ops/excerpt-and-insert", test_excerpt_and_insert);
  g_test_add_func ("/ops/search", test_search);
  return g_test_run ();
}
