#include "draw/errand.h"

struct UcErrand {
  UcErrandFunc func;
  gpointer data;
  GMutex lock; /* Held while it runs. */
  /* Atomic, so that ThreadSanitizer can check us: it sees neither GLib's locks nor its counts. */
  int done, n_visits;
};

/* Both the pool and the caller come here, and the first works and the second frees. */
static void
run_once (gpointer data, gpointer unused)
{
  UcErrand *errand = data;

  g_mutex_lock (&errand->lock);
  if (!g_atomic_int_get (&errand->done))
    errand->func (errand->data);
  g_atomic_int_set (&errand->done, TRUE);
  g_mutex_unlock (&errand->lock);
  if (g_atomic_int_add (&errand->n_visits, 1) == 1) {
    g_mutex_clear (&errand->lock);
    g_free (errand);
  }
}

static gpointer
new_pool (gpointer unused)
{
  return g_thread_pool_new (run_once, NULL, -1, FALSE, NULL);
}

UcErrand *
uc_errand_start (UcErrandFunc func, gpointer data)
{
  static GOnce pool = G_ONCE_INIT;
  UcErrand *errand = g_new0 (UcErrand, 1);

  errand->func = func;
  errand->data = data;
  g_mutex_init (&errand->lock);
  g_atomic_int_set (&errand->done, FALSE);
  g_thread_pool_push (g_once (&pool, new_pool, NULL), errand, NULL);
  return errand;
}

void
uc_errand_finish (UcErrand *errand)
{
  run_once (errand, NULL);
}
