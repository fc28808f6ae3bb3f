/* Answers questions about all layouts of a map at once. */
#include "solve/explain.h"
#include "solve/method.h"
#include "solve/parting.h"

#define SECONDS_FOR_FPT 0.25

typedef struct {
  const UcNetwork *network;
  guint n_forced;
} Tally;

typedef struct {
  guint64 n_crossings;
  GCancellable *settled;
} Question;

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

static void
stop_when_settled (const UcSolution *best, gpointer data)
{
  const Question *question = data;

  if (verdict_of (best, question->n_crossings) != UC_VERDICT_UNKNOWN)
    g_cancellable_cancel (question->settled);
}

UcVerdict
uc_decide_at_most (const UcNetwork *network, UcVariant variant, guint64 n_crossings,
                   const UcSolution *solution)
{
  g_autoptr (GCancellable) settled = g_cancellable_new ();
  gboolean by_planar = n_crossings == 0 && variant == UC_VARIANT_FREE;
  UcSolveOptions options = { .variant = variant,
                             .method = uc_method_find (by_planar ? "planar" : "fpt"),
                             .time_limit = SECONDS_FOR_FPT,
                             .untidy = TRUE,
                             .progress = stop_when_settled,
                             .progress_data = &(Question){ n_crossings, settled } };
  g_autoptr (UcSolution) quick = uc_solve (network, &options, settled, NULL);
  UcVerdict verdict = quick ? verdict_of (quick, n_crossings) : UC_VERDICT_UNKNOWN;

  return verdict == UC_VERDICT_UNKNOWN ? verdict_of (solution, n_crossings) : verdict;
}
