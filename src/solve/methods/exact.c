#include "solve/fill.h"
#include "solve/methods/methods.h"
#include "solve/pairs/model.h"
#include "solve/sat/maxsat.h"

void
uc_exact_run (UcSearch *search)
{
  const UcLayout *like = search->knots->layout;
  g_autoptr (UcModel) model =
      uc_model_new (search->runs, search->variant, search->knots, like, &search->stop);
  if (!model->complete)
    return;
  g_autoptr (UcMaxSat) maxsat = uc_maxsat_new (model->table->formula);
  while (!search->best.optimal && !uc_search_should_stop (search)) {
    const UcAnswer *answer = uc_maxsat_step (maxsat, &search->stop);
    g_assert (answer->bound != UC_NO_COST);
    uc_search_prove (search, uc_model_bound (model, answer->bound));
    if (answer->cost - model->offset < model->station_weight) {
      g_autofree guint *level = uc_pair_table_levels (model->table, answer->values);
      g_autoptr (UcLayout) layout = uc_fill (search->runs, search->room, level, like);
      uc_search_offer (search, layout);
    }
    g_assert (search->best.optimal || !uc_answer_is_final (answer));
  }
}
void
uc_auto_run (UcSearch *search)
{
  uc_exact_run (search);
}
