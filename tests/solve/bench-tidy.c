/* What tidying changes on the real maps in $UNCROSS_MAPS. */
#include "corpus.h"
#include "solve/tidy.h"
#include "support/timing.h"

static UcUntidiness
measure (const UcCorpusRow *row, gboolean untidy)
{
  g_autoptr (UcNetwork) network = uc_network_new (row->map);
  g_autoptr (UcSolution) solution =
      uc_solve (network, &(UcSolveOptions){ row->variant, .untidy = untidy }, NULL, NULL);

  g_assert_cmpuint (solution->count.crossings, ==, row->optimum.crossings);
  return uc_measure_untidiness (solution->layout, network);
}

int
main (void)
{
  g_autoptr (GArray) rows = uc_corpus_load ();

  if (!rows) {
    g_print ("UNCROSS_MAPS is not set\n");
    return UC_EXIT_SKIPPED;
  }
  g_print ("%-32s %9s %11s %11s %11s %11s %11s\n", "Tidying off, on", "crossings", "cramped",
           "midway", "breakpoints", "wedges", "shifts");
  for (guint i = 0; i < rows->len; i++) {
    const UcCorpusRow *row = &g_array_index (rows, UcCorpusRow, i);
    if (row->variant != UC_VARIANT_FREE || !g_str_has_prefix (row->name, "real/"))
      continue;
    UcUntidiness off = measure (row, TRUE), on = measure (row, FALSE);
    g_print ("%-32s %9u %6u %4u %6u %4u %6u %4u %6u %4u %6u %4u\n", row->name,
             row->optimum.crossings, off.cramped, on.cramped, off.midway, on.midway,
             off.breakpoints, on.breakpoints, off.wedges, on.wedges, off.shifts, on.shifts);
  }
  return 0;
}
