/* The Line and Station tools. */
#include "edit/hit.h"
#include "edit/rig.h"

static Rig *
start_drawing (const char *picture, const char *lines)
{
  Rig *rig = rig_new (picture, lines);
  rig_tool (rig, UC_TOOL_LINE);
  return rig;
}

static void
test_two_lines_share_a_track (void)
{
  g_autoptr (Rig) rig = start_drawing ("", "");

  g_assert_true (rig_hints (rig, "where Line 1 starts"));
  rig_click (rig, 2, -3);
  rig_click (rig, 104, 4);
  rig_click (rig, 197, 2);
  rig_tool (rig, UC_TOOL_LINE);
  rig_click (rig, 0, 100);
  rig_click (rig, 101, 1);
  rig_hover (rig, 200, 0);
  g_assert_true (rig_hints (rig, "follow the tracks"));
  rig_double_click (rig, 200, 0);
  g_assert_cmpstr (rig_lines (rig), ==, "123 423");
  g_assert_cmpuint (rig_map (rig)->tracks->len, ==, 3);
  assert_point (uc_map_station (rig_map (rig), 1)->at, 100, 0);
  g_assert_cmpstr (uc_map_line (rig_map (rig), 1)->name, ==, "Line 2");
  g_assert_true (rig_hints (rig, "Enter to name the stops of Line 2"));
}

static void
test_click_splits_a_track (void)
{
  g_autoptr (Rig) rig = start_drawing ("a.b", "ab");

  rig_click (rig, 100, 100);
  rig_hover (rig, 103, 2);
  g_assert_true (rig_hints (rig, "into this track"));
  rig_click (rig, 103, 2);
  g_assert_cmpstr (rig_lines (rig), ==, "a2b 12");
  assert_point (uc_map_station (rig_map (rig), 3)->at, 100, 0);
}

static void
test_ring (void)
{
  g_autoptr (Rig) rig = start_drawing ("", "");

  rig_click (rig, 0, 0);
  rig_click (rig, 100, 0);
  rig_drag (rig, (UcPoint){ 100, 100 }, (UcPoint){ 0, 100 });
  rig_hover (rig, 0, 0);
  g_assert_true (rig_hints (rig, "close the ring"));
  rig_double_click (rig, 0, 0);
  g_assert_cmpstr (rig_lines (rig), ==, "1234*");
  g_assert_true (rig_hints (rig, "start Line 2"));
}

static void
test_backspace_and_escape (void)
{
  g_autoptr (Rig) rig = start_drawing ("a.b", "ab");
  g_autofree char *before = g_strdup (rig_saved (rig));

  rig_click (rig, 0, 100);
  rig_click (rig, 100, 100);
  rig_click (rig, 100, 0);
  rig_key (rig, UC_KEY_BACKSPACE);
  g_assert_cmpstr (rig_lines (rig), ==, "ab 12");
  rig_run (rig, UC_COMMAND_UNDO);
  rig_click (rig, 0, 0);
  g_assert_cmpstr (rig_lines (rig), ==, "ab 1a");
  rig_key (rig, UC_KEY_BACKSPACE);
  rig_key (rig, UC_KEY_ESCAPE);
  g_assert_cmpstr (rig_saved (rig), ==, before);
  g_assert_false (uc_editor_is_modified (rig->editor));
  g_assert_cmpint (rig_key (rig, UC_KEY_BACKSPACE), ==, UC_CHANGE_NONE);
  rig_key (rig, UC_KEY_ESCAPE);
  g_assert_cmpint (uc_editor_get_tool (rig->editor), ==, UC_TOOL_SELECT);
}

static void
test_drawing_outlives_a_rename (void)
{
  g_autoptr (Rig) rig = start_drawing ("", "");

  for (guint i = 0; i < 3; i++)
    rig_click (rig, 100 * i, 0);
  UcMap *map = uc_editor_begin (rig->editor);
  uc_text_set (&uc_map_line (map, 0)->name, "Red");
  rig_apply (rig, uc_editor_commit (rig->editor, map, NULL));
  rig_key (rig, UC_KEY_BACKSPACE);
  rig_click (rig, 100, 100);
  g_assert_cmpstr (rig_lines (rig), ==, "124");
  g_assert_cmpstr (uc_map_line (rig_map (rig), 0)->name, ==, "Red");
}

static void
test_following_tracks (void)
{
  g_autoptr (Rig) rig = start_drawing ("abc\n..d\n..e", "abcde");

  rig_click (rig, 0, 0);
  rig_shift_click (rig, 200, 200);
  rig_tool (rig, UC_TOOL_LINE);
  rig_click (rig, 0, 0);
  rig_click (rig, 200, 0);
  rig_click (rig, 100, 0);
  rig_click (rig, 200, 200);
  g_assert_cmpstr (rig_lines (rig), ==, "abcde abcde abcbe");
}

/* The way through e is shorter, but no train could turn back there. */
static void
test_following_avoids_hairpins (void)
{
  g_autoptr (Rig) rig =
      start_drawing ("f...g\n.....\n.....\na...b\n.....\n.....\n..e..\n..h..", "afgb aeh beh");

  rig_click (rig, 0, 300);
  rig_shift_click (rig, 400, 300);
  g_assert_cmpstr (rig_lines (rig), ==, "afgb aeh beh afgb");
}

static void
test_taking_what_lies_under (void)
{
  g_autoptr (Rig) rig = start_drawing ("bac..\n....d", "bac");

  /* Into a track, past the line's end, and round an elbow through a lone station. */
  rig_click (rig, 0, 0);
  rig_click (rig, 150, 0);
  rig_run (rig, UC_COMMAND_FLIP_ELBOW);
  rig_click (rig, 450, 150);
  g_assert_cmpstr (rig_lines (rig), ==, "ba1c ba1cd2");
  g_assert_cmpuint (rig_map (rig)->tracks->len, ==, 5);
  assert_point (g_array_index (rig_track (rig, "cd")->via, UcPoint, 0), 300, 0);

  rig_key (rig, UC_KEY_DELETE);
  rig->modifiers = UC_MODIFIER_CONTROL;
  rig_click (rig, 350, 0);
  g_assert_cmpstr (rig_lines (rig), ==, "ba1c ba12");
}

static void
test_junctions_while_drawing (void)
{
  g_autoptr (Rig) rig = start_drawing ("", "");

  rig_click (rig, 0, 0);
  rig_shift_click (rig, 100, 0);
  rig_click (rig, 100, 100);
  rig_run (rig, UC_COMMAND_TOGGLE_JUNCTION);
  rig_click (rig, 200, 100);
  g_assert_cmpstr (rig_lines (rig), ==, "1234");
  for (guint s = 0; s < 4; s++)
    g_assert_cmpint (uc_map_station (rig_map (rig), s)->junction, ==, s == 1 || s == 2);
}

static void
test_naming_skips_named_stops (void)
{
  g_autoptr (Rig) rig = start_drawing (".ab", "ab");

  rig_click (rig, 0, 0);
  rig_click (rig, 300, 0);
  rig_key (rig, UC_KEY_ENTER);
  rig_key (rig, UC_KEY_ENTER);
  g_assert_cmpuint (uc_editor_get_text_request (rig->editor)->n_stops, ==, 2);
  rig_type (rig, "West", UC_TEXT_NEXT);
  assert_point (uc_editor_get_text_request (rig->editor)->at, 300, 0);
  rig_type (rig, "East", UC_TEXT_NEXT);
  g_assert_cmpstr (uc_editor_label_command (rig->editor, UC_COMMAND_RENAME), ==, "Name the Stops");
  rig_run (rig, UC_COMMAND_RENAME);
  g_assert_cmpuint (uc_editor_get_text_request (rig->editor)->n_stops, ==, 4);
}

static void
test_deleting_leaves_no_litter (void)
{
  g_autoptr (Rig) rig = start_drawing ("a.b", "ab");

  rig_click (rig, 100, 100);
  rig_click (rig, 100, 0);
  rig_click (rig, 100, -100);
  rig_run (rig, UC_COMMAND_RENAME);
  rig_type (rig, "Kept", UC_TEXT_DONE);
  rig_key (rig, UC_KEY_DELETE);
  g_assert_cmpstr (rig_lines (rig), ==, "a2b");
  g_assert_cmpuint (rig_map (rig)->stations->len, ==, 4);
  g_assert_cmpstr (uc_map_station (rig_map (rig), 2)->name, ==, "Kept");
}

static void
test_elbows (void)
{
  g_autoptr (Rig) rig = start_drawing ("", "");

  rig_click (rig, 0, 0);
  rig_hover (rig, 200, 100);
  g_assert_cmpuint (rig_count_ink (rig, (UcPoint){ 62, 0 }, 2), ==, 16);
  rig_click (rig, 200, 100);
  rig_click (rig, 400, 200); /* Runs on diagonally. */
  rig_run (rig, UC_COMMAND_FLIP_ELBOW);
  rig_click (rig, 600, 300);
  rig->modifiers = UC_MODIFIER_CONTROL;
  rig_click (rig, 411, 333);

  const UcMap *map = rig_map (rig);
  assert_point (g_array_index (uc_map_track (map, 0)->via, UcPoint, 0), 100, 0);
  assert_point (g_array_index (uc_map_track (map, 1)->via, UcPoint, 0), 300, 200);
  assert_point (g_array_index (uc_map_track (map, 2)->via, UcPoint, 0), 500, 300);
  g_assert_cmpuint (uc_map_track (map, 3)->via->len, ==, 0);
  assert_point (uc_map_station (map, 4)->at, 411, 333);
}

static void
test_elbow_avoids_other_tracks (void)
{
  g_autoptr (Rig) rig = start_drawing ("a..b", "ab");

  rig_click (rig, 0, 0);
  rig_click (rig, 250, 100);
  assert_point (g_array_index (uc_map_track (rig_map (rig), 1)->via, UcPoint, 0), 100, 100);
}

static void
test_extend_and_branch (void)
{
  g_autoptr (Rig) rig = rig_new (".abc", "<abc");

  rig_click (rig, 150, 0);
  g_autoptr (GArray) handles = uc_editor_list_handles (rig->editor);
  UcPoint plus = g_array_index (handles, UcHit, 0).at;
  g_assert_cmpint (uc_scene_pick (uc_editor_get_scene (rig->editor), plus, 8).kind, !=,
                   UC_PIECE_BADGE);
  rig_hover (rig, plus.x, plus.y);
  g_assert_true (rig_hints (rig, "from this end"));
  rig_click (rig, plus.x, plus.y);
  rig_click (rig, 0, 0);
  rig_key (rig, UC_KEY_ENTER);
  g_assert_cmpstr (rig_lines (rig), ==, "1abc");

  rig_run (rig, UC_COMMAND_EXTEND_LINE);
  g_assert_true (rig_hints (rig, "to branch it"));
  rig_click (rig, 200, 0);
  rig_click (rig, 300, 100);
  rig_apply (rig, uc_editor_draw_from (rig->editor, 0, 0));
  rig_click (rig, 0, -100);
  g_assert_cmpstr (rig_lines (rig), ==, "1abc+ab2+ba3");
}

static void
test_by_keyboard_alone (void)
{
  g_autoptr (Rig) rig = start_drawing ("", "");
  const UcKey keys[] = { UC_KEY_SPACE, UC_KEY_RIGHT, UC_KEY_SPACE, UC_KEY_RIGHT,
                         UC_KEY_DOWN,  UC_KEY_SPACE, UC_KEY_ENTER };

  rig->modifiers = UC_MODIFIER_SHIFT;
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    rig_key (rig, keys[i]);
  assert_point (uc_map_station (rig_map (rig), 2)->at, 400, 200);
  g_assert_cmpuint (rig_count_ink (rig, (UcPoint){ 414, 200 }, 1), >, 0);

  rig_run (rig, UC_COMMAND_RENAME);
  rig_type (rig, "Quay", UC_TEXT_NEXT);
  rig_type (rig, " Market ", UC_TEXT_PREVIOUS);
  g_assert_cmpstr (uc_editor_get_text_request (rig->editor)->text, ==, "Quay");
  rig_type (rig, "Old Quay", UC_TEXT_NEXT);
  rig_type (rig, "Market", UC_TEXT_NEXT);
  g_assert_cmpuint (uc_editor_get_text_request (rig->editor)->stop, ==, 3);
  rig_type (rig, "Zoo", UC_TEXT_NEXT);
  g_assert_null (uc_editor_get_text_request (rig->editor));
  g_assert_cmpstr (uc_map_station (rig_map (rig), 0)->name, ==, "Old Quay");
  g_assert_cmpstr (uc_map_station (rig_map (rig), 1)->name, ==, "Market");

  rig_key (rig, UC_KEY_SPACE);
  rig->modifiers = UC_MODIFIER_CONTROL;
  rig_key (rig, UC_KEY_LEFT);
  rig_key (rig, UC_KEY_SPACE);
  g_assert_cmpstr (rig_lines (rig), ==, "123 32");
}

static void
test_station_tool (void)
{
  g_autoptr (Rig) rig = rig_new ("a.b", "ab");

  rig_tool (rig, UC_TOOL_STATION);
  rig_click (rig, 48, 103);
  g_assert_true (rig->changes & UC_CHANGE_TEXT);
  assert_point (uc_editor_get_text_request (rig->editor)->at, 50, 100);
  rig_type (rig, "Park", UC_TEXT_NEXT);
  rig_shift_click (rig, 100, 0);
  g_assert_null (uc_editor_get_text_request (rig->editor));
  rig_click (rig, 0, 0);
  rig_type (rig, "Never", UC_TEXT_CANCEL);

  g_assert_cmpstr (rig_lines (rig), ==, "a2b");
  g_assert_cmpstr (uc_map_station (rig_map (rig), 0)->name, ==, "a");
  g_assert_cmpstr (uc_map_station (rig_map (rig), 2)->name, ==, "Park");
  g_assert_true (uc_map_station (rig_map (rig), 3)->junction);
}

static void
test_junctions_show_while_drawing (void)
{
  g_autoptr (UcMap) map = uc_sketch ("abc\nd..", "abc");
  uc_map_station (map, 1)->junction = uc_map_station (map, 3)->junction = TRUE;
  g_autoptr (Rig) rig = rig_new_for_map (map);

  g_autoptr (GArray) lone = uc_editor_list_junctions (rig->editor);
  g_assert_cmpuint (lone->len, ==, 1);
  assert_point (g_array_index (lone, UcPoint, 0), 0, 100);

  rig_tool (rig, UC_TOOL_LINE);
  g_autoptr (GArray) both = uc_editor_list_junctions (rig->editor);
  g_assert_cmpuint (both->len, ==, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/drawing/two-lines-share-a-track", test_two_lines_share_a_track);
  g_test_add_func ("/drawing/click-splits-a-track", test_click_splits_a_track);
  g_test_add_func ("/drawing/ring", test_ring);
  g_test_add_func ("/drawing/backspace-and-escape", test_backspace_and_escape);
  g_test_add_func ("/drawing/drawing-outlives-a-rename", test_drawing_outlives_a_rename);
  g_test_add_func ("/drawing/following-tracks", test_following_tracks);
  g_test_add_func ("/drawing/following-avoids-hairpins", test_following_avoids_hairpins);
  g_test_add_func ("/drawing/taking-what-lies-under", test_taking_what_lies_under);
  g_test_add_func ("/drawing/junctions-while-drawing", test_junctions_while_drawing);
  g_test_add_func ("/drawing/junctions-show-while-drawing", test_junctions_show_while_drawing);
  g_test_add_func ("/drawing/naming-skips-named-stops", test_naming_skips_named_stops);
  g_test_add_func ("/drawing/deleting-leaves-no-litter", test_deleting_leaves_no_litter);
  g_test_add_func ("/drawing/elbows", test_elbows);
  g_test_add_func ("/drawing/elbow-avoids-other-tracks", test_elbow_avoids_other_tracks);
  g_test_add_func ("/drawing/extend-and-branch", test_extend_and_branch);
  g_test_add_func ("/drawing/by-keyboard-alone", test_by_keyboard_alone);
  g_test_add_func ("/drawing/station-tool", test_station_tool);
  return g_test_run ();
}
