#include "draw/errand.h"

struct UcErrand {
  UcErrandFunc func;
  gpointer data;
  GMutex lock; /* Held while it runs. */
  int done;    /* Atomic only so that ThreadSanitizer, which cannot see the lock, can check us. */
};

static void
clear_errand (gpointer errand)
{
  g_mutex_clear (&((UcErrand *) errand)->lock);
}

/* Both the pool and the caller come here, and whoever is first does the work. */
static void
run_once (gpointer data, gpointer unused)
{
  UcErrand *errand = data;

  g_mutex_lock (&errand->lock);
  if (!g_atomic_int_get (&errand->done))
    errand->func (errand->data);
  g_atomic_int_set (&errand->done, TRUE);
  g_mutex_unlock (&errand->lock);
  g_atomic_rc_box_release_full (errand, clear_errand);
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
  UcErrand *errand = g_atomic_rc_box_new (UcErrand);

  errand->func = func;
  errand->data = data;
  g_mutex_init (&errand->lock);
  g_atomic_int_set (&errand->done, FALSE);
  g_thread_pool_push (g_once (&pool, new_pool, NULL), g_atomic_rc_box_acquire (errand), NULL);
  return errand;
}

void
uc_errand_finish (UcErrand *errand)
{
  run_once (errand, NULL);
}
