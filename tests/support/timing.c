#include "support/timing.h"

#include <stdlib.h>
#include <sys/resource.h>

double
uc_now_ms (void)
{
  return g_get_monotonic_time () / 1e3;
}

static int
compare_doubles (const void *first, const void *second)
{
  double a = *(const double *) first, b = *(const double *) second;
  return (a > b) - (a < b);
}

double
uc_percentile (double *values, guint n_values, double share)
{
  qsort (values, n_values, sizeof *values, compare_doubles);
  return values[MIN ((guint) (share * n_values), n_values - 1)];
}

double
uc_peak_megabytes (void)
{
  struct rusage usage;
  getrusage (RUSAGE_SELF, &usage);
  return usage.ru_maxrss / 1024.0;
}
