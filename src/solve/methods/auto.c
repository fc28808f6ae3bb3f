/* Answers at once and proves afterwards: repairs the layout on screen by insertion, or builds one,
 * and hands it to the exact engine, which keeps every part of it that is optimal. */
#include "solve/insert/inserter.h"
#include "solve/methods/methods.h"
#include "solve/pairs/proof.h"

/* Later passes gain less than the engine does in the same time. */
#define FIRST_PASSES 6

static void
answer_at_once (UcSearch *search)
{
  gboolean valid = search->start && uc_search_accepts (search, search->start);
  g_autoptr (UcInserter) inserter =
      uc_inserter_new (search, valid ? search->start : search->knots->layout);

  if (valid)
    uc_inserter_load (inserter, search->start);
  else if (!uc_inserter_build (inserter, search->start))
    return;
  uc_search_offer (search, uc_inserter_get_layout (inserter));
  /* Only somebody who watches needs a bound sooner than the engine gives one. */
  if (search->options->progress)
    uc_prove_pairwise_bound (search);
  for (guint pass = 0; pass < FIRST_PASSES && uc_inserter_improve (inserter); pass++)
    uc_search_offer (search, uc_inserter_get_layout (inserter));
}

void
uc_auto_run (UcSearch *search)
{
  answer_at_once (search);
  if (!search->best.optimal)
    uc_prove_optimum (search);
}
