/* Times reading and writing: the maps in $UNCROSS_MAPS, and the files in $UNCROSS_IMPORTS. */
#include "formats/metro.h"
#include "formats/read.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define N_RUNS 7
#define SKIPPED 77

static double
cpu_ms (void)
{
  return 1000.0 * (double) clock () / CLOCKS_PER_SEC;
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static double
median (double *times)
{
  qsort (times, N_RUNS, sizeof *times, compare_times);
  return times[N_RUNS / 2];
}

static void
measure (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  double reading[N_RUNS], writing[N_RUNS];
  for (guint run = 0; run < N_RUNS; run++) {
    g_autoptr (GError) error = NULL;
    double started = cpu_ms ();
    g_autoptr (UcImport) import = uc_read_path (path, NULL, NULL, &error);
    if (!import) {
      g_print ("%s\n", error->message);
      return;
    }
    reading[run] = cpu_ms () - started;
    g_autoptr (GBytes) bytes = uc_metro_write (import->map);
    writing[run] = cpu_ms () - started - reading[run];
  }
  struct rusage usage;
  getrusage (RUSAGE_SELF, &usage);
  g_print ("%-40s %8.1f %8.1f %8.1f\n", name, median (reading), median (writing),
           (double) usage.ru_maxrss / 1024);
}

/* In a process of its own, so that the peak of memory is this file's. */
static void
measure_apart (const char *folder, const char *name)
{
  pid_t child = fork ();
  g_assert_no_errno (child);
  if (child == 0) {
    measure (folder, name);
    _exit (0);
  }
  g_assert_no_errno (waitpid (child, NULL, 0));
}

int
main (void)
{
  static const char *const files[][2] = {
    { "UNCROSS_MAPS", "real/new-york.metro" },
    { "UNCROSS_MAPS", "generated/city-1000-100.metro" },
    { "UNCROSS_MAPS", "generated/city-10000-1000.metro" },
    { "UNCROSS_IMPORTS", "linegraph/new-york.json" },
    { "UNCROSS_IMPORTS", "gtfs/nyc-subway.zip" },
    { "UNCROSS_IMPORTS", "gtfs/atb-norway-bus" },
  };
  if (!g_getenv ("UNCROSS_MAPS") && !g_getenv ("UNCROSS_IMPORTS")) {
    g_print ("Neither UNCROSS_MAPS nor UNCROSS_IMPORTS is set\n");
    return SKIPPED;
  }
  g_print ("%-40s %8s %8s %8s\n", "Median CPU milliseconds", "read", "write", "peak MB");
  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    if (g_getenv (files[i][0]))
      measure_apart (g_getenv (files[i][0]), files[i][1]);
  return 0;
}
