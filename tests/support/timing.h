/* What the benchmarks share. */
#pragma once

#include <glib.h>

/* The exit status by which a benchmark tells meson that it has nothing to measure. */
#define UC_EXIT_SKIPPED 77

double uc_now_ms (void);

/* Sorts @values, and returns the one with this share of them below it: 0.5 for the median. */
double uc_percentile (double *values, guint n_values, double share);

/* The most memory that this process has held so far. */
double uc_peak_megabytes (void);
