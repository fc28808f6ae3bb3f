#include "app/stopwatch.h"

#include "app/desktop.h"
#include "support/timing.h"

#include <time.h>

static UcTime woke, longest_stall;

static double
read_clock (clockid_t clock)
{
  struct timespec time;

  clock_gettime (clock, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

UcTime
uc_time_now (void)
{
  clockid_t server;

  g_assert_cmpint (clock_getcpuclockid (uc_desktop_get_server (), &server), ==, 0);
  return (UcTime){ uc_now_ms (), read_clock (CLOCK_THREAD_CPUTIME_ID),
                   read_clock (CLOCK_PROCESS_CPUTIME_ID) + read_clock (server) };
}

UcTime
uc_time_since (UcTime start)
{
  UcTime now = uc_time_now ();
  return (UcTime){ now.wall - start.wall, now.main - start.main, now.all - start.all };
}

static UcTime
find_percentile (const UcTime *times, guint n, double share)
{
  g_autofree double *wall = g_new (double, n), *own = g_new (double, n), *all = g_new (double, n);

  for (guint i = 0; i < n; i++) {
    wall[i] = times[i].wall;
    own[i] = times[i].main;
    all[i] = times[i].all;
  }
  return (UcTime){ uc_percentile (wall, n, share), uc_percentile (own, n, share),
                   uc_percentile (all, n, share) };
}

void
uc_time_print (const char *what, const UcTime *times, guint n_times)
{
  UcTime median = find_percentile (times, n_times, 0.5);
  UcTime high = find_percentile (times, n_times, 0.95);

  g_print ("  %-24s median %6.1f ms, 95%% %6.1f ms  (main thread %5.1f, %5.1f; all %5.1f, %5.1f)\n",
           what, median.wall, high.wall, median.main, high.main, median.all, high.all);
}

void
uc_run_until (const gboolean *flag)
{
  while (!*flag)
    g_main_context_iteration (NULL, TRUE);
}

static void
set_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
}

void
uc_rest (guint milliseconds)
{
  gboolean over = FALSE;

  g_timeout_add_once (milliseconds, set_flag, &over);
  uc_run_until (&over);
}

static int
poll_and_note_stall (GPollFD *fds, guint n_fds, int timeout)
{
  UcTime busy = uc_time_since (woke);

  longest_stall.wall = MAX (longest_stall.wall, busy.wall);
  longest_stall.main = MAX (longest_stall.main, busy.main);
  int n_ready = g_poll (fds, n_fds, timeout);
  woke = uc_time_now ();
  return n_ready;
}

void
uc_stalls_watch (void)
{
  woke = uc_time_now ();
  longest_stall = (UcTime){ 0 };
  g_main_context_set_poll_func (NULL, poll_and_note_stall);
}

void
uc_stalls_print (const char *during)
{
  g_main_context_set_poll_func (NULL, NULL);
  g_print ("  longest stall while %-12s %6.1f ms  (main thread %5.1f)\n", during,
           longest_stall.wall, longest_stall.main);
}
