/* Maps whose optima were found by other means. */
#include "corpus.h"
#include "solve/method.h"

static void
test_optima (gconstpointer method)
{
  g_autoptr (GArray) rows = uc_corpus_load ();

  if (!rows) {
    g_test_skip ("UNCROSS_MAPS is not set");
    return;
  }
  for (guint i = 0; i < rows->len; i++) {
    const UcCorpusRow *row = &g_array_index (rows, UcCorpusRow, i);
    g_autoptr (UcNetwork) network = uc_network_new (row->map);
    g_autoptr (UcSolution) solution =
        uc_solve (network, &(UcSolveOptions){ row->variant, uc_method_find (method) }, NULL, NULL);
    g_test_message ("%s, %s", row->name, uc_variant_to_string (row->variant));
    g_assert_true (solution->optimal);
    g_assert_cmpuint (solution->count.crossings, ==, row->optimum.crossings);
    g_assert_cmpuint (solution->count.station_crossings, ==, row->optimum.station_crossings);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/corpus/auto", "auto", test_optima);
  g_test_add_data_func ("/corpus/exact", "exact", test_optima);
  return g_test_run ();
}
