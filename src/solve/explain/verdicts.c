/* Answers questions about all layouts of a map at once. */
#include "solve/explain.h"
#include "solve/method.h"
#include "solve/parting.h"

#define SECONDS_TO_TRY 0.25

typedef struct {
  const UcNetwork *network;
  guint n_forced;
} Tally;

static gboolean
tally_subpath (const UcSubpath *subpath, gpointer data)
{
  Tally *tally = data;

  tally->n_forced +=
      uc_pairs_force_crossing (tally->network, subpath->pairs[0], uc_subpath_last (subpath));
  return TRUE;
}

guint
uc_count_forced (const UcNetwork *network)
{
  g_autoptr (UcRuns) runs = uc_runs_new (network);
  Tally tally = { network, 0 };

  uc_subpaths_foreach (runs, tally_subpath, &tally);
  return tally.n_forced;
}

static UcVerdict
verdict_of (const UcSolution *solution, guint64 n_crossings)
{
  if (solution->count.crossings <= n_crossings)
    return UC_VERDICT_YES;
  return solution->lower_bound > n_crossings ? UC_VERDICT_NO : UC_VERDICT_UNKNOWN;
}

UcVerdict
uc_decide_at_most (const UcNetwork *network, UcVariant variant, guint64 n_crossings,
                   const UcSolution *solution)
{
  if (n_crossings < uc_count_forced (network))
    return UC_VERDICT_NO;
  if (n_crossings == 0 && uc_method_applies (uc_method_find ("planar"), network, variant, NULL))
    return UC_VERDICT_YES;

  UcSolveOptions options = { .variant = variant,
                             .method = uc_method_find ("fpt"),
                             .time_limit = SECONDS_TO_TRY,
                             .untidy = TRUE };
  g_autoptr (UcSolution) quick = uc_solve (network, &options, NULL, NULL);
  UcVerdict verdict = quick ? verdict_of (quick, n_crossings) : UC_VERDICT_UNKNOWN;

  return verdict == UC_VERDICT_UNKNOWN ? verdict_of (solution, n_crossings) : verdict;
}
