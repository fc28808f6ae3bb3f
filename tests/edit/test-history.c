/* Undo, the saved state, and the hand-over to the solver. */
#include "edit/ops/stations.h"
#include "edit/rig.h"
#include "edit/snapshot.h"
#include "support/random-map.h"

static UcChange
retitle (Rig *rig, const char *title, const char *group)
{
  UcMap *map = uc_editor_begin (rig->editor);
  uc_text_set (&map->title, title);
  return rig_apply (rig, uc_editor_commit (rig->editor, map, group));
}

static void
test_groups_and_saving (void)
{
  g_autoptr (Rig) rig = rig_new ("ab", "ab");

  g_assert_cmpint (retitle (rig, NULL, NULL), ==, UC_CHANGE_NONE);
  g_assert_false (retitle (rig, "T", "title") & UC_CHANGE_PROBLEM);
  retitle (rig, "Tr", "title");
  uc_editor_mark_saved (rig->editor, uc_editor_get_state (rig->editor));
  retitle (rig, "Tram", "title");
  g_assert_true (uc_editor_is_modified (rig->editor));
  rig_run (rig, UC_COMMAND_UNDO);
  g_assert_false (uc_editor_is_modified (rig->editor));
  rig_run (rig, UC_COMMAND_UNDO);
  g_assert_null (rig_map (rig)->title);
  rig_run (rig, UC_COMMAND_REDO);
  g_assert_cmpstr (rig_map (rig)->title, ==, "Tr");
  retitle (rig, "Bus", NULL);
  g_assert_false (uc_editor_can (rig->editor, UC_COMMAND_REDO));
}

static void
test_undo_brings_back_the_layout (void)
{
  g_autoptr (UcMap) map = uc_random_map (&(UcRandomMap){ 5, 4, 12, 8 }, 1);
  g_autoptr (Rig) rig = rig_new_for_map (map);
  g_autoptr (UcLayout) before = uc_layout_copy (uc_editor_get_layout (rig->editor));
  guint revision = uc_editor_get_revision (rig->editor);

  rig_apply (rig, uc_editor_set_variant (rig->editor, UC_VARIANT_PERIPHERY));
  g_assert_false (uc_layout_equal (uc_editor_get_layout (rig->editor), before));
  g_assert_cmpint (uc_editor_accept_layout (rig->editor, revision, before), ==, UC_CHANGE_NONE);
  rig->unsolved = TRUE;
  rig_run (rig, UC_COMMAND_UNDO);
  g_assert_cmpint (rig_map (rig)->variant, ==, UC_VARIANT_FREE);
  g_assert_true (uc_layout_equal (uc_editor_get_layout (rig->editor), before));
}

static void
test_start_lacks_only_new_lines (void)
{
  g_autoptr (Rig) rig = rig_new ("abc", "abc abc");

  rig->unsolved = TRUE;
  rig_tool (rig, UC_TOOL_LINE);
  for (guint i = 0; i < 3; i++)
    rig_click (rig, 100 * i, 0);
  const UcNetwork *network = uc_editor_get_network (rig->editor);
  g_assert_true (uc_layout_is_complete (uc_editor_get_layout (rig->editor)));
  g_assert_cmpuint (network->n_slots, ==, 12);
  for (guint s = 0; s < network->n_slots; s++)
    g_assert_cmpint (uc_editor_get_start (rig->editor)->rank[s] == UC_NONE, ==,
                     network->slots[s].line == 2);
}

static void
test_selection_follows (void)
{
  g_autoptr (Rig) rig = rig_new ("abcd", "abcd");

  rig_apply (rig, uc_editor_show_station (rig->editor, 2));
  assert_point (uc_editor_get_viewport (rig->editor)->centre, 200, 0);
  UcMap *map = uc_editor_begin (rig->editor);
  uc_edit_delete_stations (map, (gboolean[]){ TRUE, FALSE, FALSE, FALSE });
  rig_apply (rig, uc_editor_commit (rig->editor, map, NULL));
  g_assert_cmpuint (uc_selection_single (uc_editor_get_selection (rig->editor), UC_ITEM_STATION),
                    ==, 1);
  rig_run (rig, UC_COMMAND_UNDO);
  g_assert_cmpuint (uc_selection_single (uc_editor_get_selection (rig->editor), UC_ITEM_STATION),
                    ==, 2);
}

/* Deleting the first station renumbers everything, and must still cost little. */
static void
test_snapshots_share (void)
{
  g_autoptr (UcMap) map = uc_random_map (&(UcRandomMap){ 60, 60, 600, 30 }, 1);
  g_autoptr (UcNetwork) network = uc_network_new (map);
  g_autoptr (UcLayout) layout = uc_random_layout (network, 1);
  g_autoptr (UcSnapshotStore) store = uc_snapshot_store_new ();
  g_autoptr (UcSnapshot) first = uc_snapshot_new (store, network, layout);
  gsize whole = uc_snapshot_store_get_size (store);

  g_autoptr (UcMap) edited = uc_layout_to_map (layout, network);
  g_autofree gboolean *doomed = g_new0 (gboolean, map->stations->len);
  doomed[0] = TRUE;
  uc_edit_delete_stations (edited, doomed);
  g_autoptr (UcNetwork) smaller = uc_network_new (edited);
  g_autoptr (UcLayout) carried = uc_layout_from_orders (smaller);
  UcSnapshot *second = uc_snapshot_new (store, smaller, carried);
  g_assert_cmpuint (uc_snapshot_store_get_size (store) - whole, <, whole / 10);
  uc_snapshot_free (second);
  g_assert_cmpuint (uc_snapshot_store_get_size (store), ==, whole);
}

static void
test_undo_shows_what_it_changes (void)
{
  g_autoptr (Rig) rig = rig_new ("abc", "abc");
  UcViewport *viewport = uc_editor_get_viewport (rig->editor);

  rig_apply (rig, uc_editor_select (rig->editor, (UcItem){ UC_ITEM_STATION, 0 }));
  rig_run (rig, UC_COMMAND_DELETE);
  g_assert_false (rig_run (rig, UC_COMMAND_UNDO) & UC_CHANGE_VIEW);

  viewport->centre = (UcPoint){ 5000, 5000 };
  g_assert_true (rig_run (rig, UC_COMMAND_REDO) & UC_CHANGE_VIEW);
  g_assert_false (uc_viewport_reveal (viewport, (UcPoint){ 50, 50 }));

  retitle (rig, "Tram", NULL);
  viewport->centre = (UcPoint){ 5000, 5000 };
  g_assert_false (rig_run (rig, UC_COMMAND_UNDO) & UC_CHANGE_VIEW);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/history/groups-and-saving", test_groups_and_saving);
  g_test_add_func ("/history/undo-brings-back-the-layout", test_undo_brings_back_the_layout);
  g_test_add_func ("/history/start-lacks-only-new-lines", test_start_lacks_only_new_lines);
  g_test_add_func ("/history/selection-follows", test_selection_follows);
  g_test_add_func ("/history/snapshots-share", test_snapshots_share);
  g_test_add_func ("/history/undo-shows-what-it-changes", test_undo_shows_what_it_changes);
  return g_test_run ();
}
