#include "edit/history.h"

UcHistory *
uc_history_new (void)
{
  UcHistory *history = g_new (UcHistory, 1);
  history->store = uc_snapshot_store_new ();
  history->past = g_ptr_array_new_with_free_func ((GDestroyNotify) uc_moment_free);
  history->future = g_ptr_array_new_with_free_func ((GDestroyNotify) uc_moment_free);
  return history;
}

void
uc_history_free (UcHistory *history)
{
  g_ptr_array_unref (history->past);
  g_ptr_array_unref (history->future);
  uc_snapshot_store_free (history->store);
  g_free (history);
}

UcMoment *
uc_moment_new (UcHistory *history, const UcNetwork *network, const UcLayout *layout,
               const UcSelection *selection, guint state)
{
  UcMoment *moment = g_new (UcMoment, 1);
  *moment = (UcMoment){ uc_snapshot_new (history->store, network, layout),
                        uc_selection_copy (selection), state };
  return moment;
}

void
uc_moment_free (UcMoment *moment)
{
  uc_snapshot_free (moment->snapshot);
  uc_selection_free (moment->selection);
  g_free (moment);
}
