/* Times the main loop, for the window's benchmark. */
#pragma once

#include <glib.h>

/* In milliseconds. Unlike the wall's, processor times say much even on a busy machine. */
typedef struct {
  double wall;
  double main; /* The main thread's processor time. */
  double all;  /* That of every thread, and of the X server. */
} UcTime;

UcTime uc_time_now (void);
UcTime uc_time_since (UcTime start);

/* Prints the median and the 95th percentile. */
void uc_time_print (const char *what, const UcTime *times, guint n_times);

/* Each of these turns the main loop, and sleeps whenever that has nothing to do. */
void uc_run_until (const gboolean *flag);
void uc_rest (guint milliseconds);

/* Between these, the longest turn of the main loop is noted. */
void uc_stalls_watch (void);
void uc_stalls_print (const char *during);
