#include "measure.h"

static void
test_empty (void)
{
  g_auto (UcPath) path = { 0 };
  UcPath nothing = { 0 };

  uc_path_append (&path, &nothing);
  uc_path_continue (&path, &nothing, TRUE);
  g_assert_true (uc_box_is_empty (uc_path_bounds (&path)));
  g_assert_true (isinf (uc_path_distance (&path, (UcPoint){ 0, 0 }, NULL)));
  g_assert_false (uc_path_contains (&path, (UcPoint){ 0, 0 }));
}

static void
test_flattening_keeps_its_tolerance (void)
{
  g_auto (UcPath) circle = { 0 };
  g_auto (UcPath) flat = { 0 };

  uc_path_add_rounded (&circle, &(UcPoint){ 0, 0 }, 1, 100);
  uc_path_flatten (&circle, 0.5, &flat);
  g_assert_cmpuint (uc_measure_count (&flat, UC_PATH_CURVE), ==, 0);
  g_assert_cmpuint (uc_measure_count (&flat, UC_PATH_CLOSE), ==, 1);
  g_assert_cmpuint (flat.n_nodes, <, 50);
  for (guint i = 1; i < flat.n_nodes; i++)
    g_assert_cmpfloat_with_epsilon (
        uc_point_length (uc_point_lerp (flat.nodes[i - 1].at, flat.nodes[i].at, 0.5)), 100, 0.5);
}

static void
test_rounded_outlines (void)
{
  const UcPoint corners[] = { { 0, 0 }, { 40, 0 }, { 40, 30 } };

  for (guint n = 1; n <= G_N_ELEMENTS (corners); n++) {
    g_auto (UcPath) path = { 0 };
    uc_path_add_rounded (&path, corners, n, 5);
    g_assert_cmpfloat (uc_measure_kink (&path), <, 0.01);
    for (guint i = 0; i < n; i++) {
      g_assert_true (uc_path_contains (&path, corners[i]));
      g_assert_cmpfloat_with_epsilon (uc_path_distance (&path, corners[i], NULL), 5, 0.05);
    }
    g_assert_false (uc_path_contains (&path, (UcPoint){ -4, -4 }));
    g_assert_true (uc_path_contains (&path, (UcPoint){ 35, 15 }) == (n == 3));
  }
}

static void
test_continuing_backwards (void)
{
  g_auto (UcPath) piece = { 0 };
  g_auto (UcPath) path = { 0 };
  UcPoint nearest;

  uc_path_move_to (&piece, (UcPoint){ 0, 0 });
  uc_path_line_to (&piece, (UcPoint){ 10, 0 });
  uc_path_curve_to (&piece, (UcPoint){ 15, 0 }, (UcPoint){ 20, 5 }, (UcPoint){ 20, 10 });
  uc_path_continue (&path, &piece, TRUE);

  const UcPathVerb verbs[] = { UC_PATH_MOVE, UC_PATH_CONTROL, UC_PATH_CONTROL, UC_PATH_CURVE,
                               UC_PATH_LINE };
  g_assert_cmpuint (path.n_nodes, ==, G_N_ELEMENTS (verbs));
  for (guint i = 0; i < G_N_ELEMENTS (verbs); i++) {
    g_assert_cmpint (path.nodes[i].verb, ==, verbs[i]);
    g_assert_true (uc_point_equal (path.nodes[i].at, piece.nodes[4 - i].at));
  }
  g_assert_cmpfloat (uc_path_distance (&path, (UcPoint){ 4, -3 }, &nearest), ==, 3);
  uc_assert_near (nearest, 4, 0, 1e-9);
}

static void
test_segments_hold_their_start_only (void)
{
  UcPoint at, top = { 5, -5 }, bottom = { 5, 5 }, middle = { 5, 0 };

  g_assert_true (uc_segments_cross (middle, (UcPoint){ 9, 0 }, top, bottom, &at));
  uc_assert_near (at, 5, 0, 1e-9);
  g_assert_false (uc_segments_cross ((UcPoint){ 0, 0 }, middle, top, bottom, NULL));
  g_assert_false (uc_segments_cross (top, middle, top, bottom, NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/path/empty", test_empty);
  g_test_add_func ("/path/flattening-keeps-its-tolerance", test_flattening_keeps_its_tolerance);
  g_test_add_func ("/path/rounded-outlines", test_rounded_outlines);
  g_test_add_func ("/path/continuing-backwards", test_continuing_backwards);
  g_test_add_func ("/path/segments-hold-their-start-only", test_segments_hold_their_start_only);
  return g_test_run ();
}
