/* Waits for a condition, never for a time, so that a slow machine makes no difference. */
#pragma once

#include <glib.h>

#define UC_WAIT_SECONDS 120

/* Turns the main loop until @condition holds, and fails the test if it never does. */
#define uc_wait_until(condition)                                                                   \
  for (gint64 since = g_get_monotonic_time (); !(condition);)                                      \
  uc_wait_a_little (since, G_STRLOC ": " #condition)

static inline void
uc_wait_a_little (gint64 since, const char *what)
{
  if (g_get_monotonic_time () - since > UC_WAIT_SECONDS * G_TIME_SPAN_SECOND)
    g_error ("Waited in vain at %s", what);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (5 * G_TIME_SPAN_MILLISECOND);
}
