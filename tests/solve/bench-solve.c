/* Time to a proved optimum on the maps in $UNCROSS_MAPS. With the path of LOOM's `loom` program in
 * $UNCROSS_LOOM, also its own times for the same maps, and the ratios. */
#include "corpus.h"
#include "formats/write.h"
#include "solve/solve.h"
#include "support/timing.h"

#define N_RUNS 11
#define N_LOOM_RUNS 3
#define LOOM_SECONDS "40"
#define TIMED_OUT 124

/* LOOM's exact method gets our objective: all crossings alike, and no price on separations. */
static const char loom_exact[] =
    "-m comb --ilp-solver cbc --same-seg-cross-pen 1 --diff-seg-cross-pen 1 --in-stat-cross-pen-same-seg 1 --in-stat-cross-pen-diff-seg 1 --sep-pen 0 --in-stat-sep-pen 0";

typedef struct {
  guint optimum;
  double started, first_good;
} Watcher;

static void
watch (const UcSolution *best, gpointer data)
{
  Watcher *watcher = data;

  if (isnan (watcher->first_good) && best->count.crossings <= 1.1 * watcher->optimum)
    watcher->first_good = uc_now_ms () - watcher->started;
}

/* From the loaded map to the finished layout, or to the first within 10% of the optimum. */
static double
time_solve (const UcCorpusRow *row, gboolean first_good)
{
  double times[N_RUNS];

  for (guint i = 0; i < N_RUNS; i++) {
    Watcher watcher = { row->optimum.crossings, uc_now_ms (), NAN };
    UcSolveOptions options = { row->variant, .progress = first_good ? watch : NULL,
                               .progress_data = &watcher };
    g_autoptr (UcNetwork) network = uc_network_new (row->map);
    g_autoptr (UcSolution) solution = uc_solve (network, &options, NULL, NULL);

    times[i] = first_good ? watcher.first_good : uc_now_ms () - watcher.started;
    g_assert_true (solution->optimal && solution->count.crossings == row->optimum.crossings);
  }
  return uc_percentile (times, N_RUNS, 0.5);
}

static double
read_statistic (const char *output, const char *key)
{
  const char *found = strstr (output, key);
  return found ? g_ascii_strtod (strchr (found, ':') + 1, NULL) / 1e6 : NAN;
}

/* What LOOM reports for simplifying and solving; infinite at the time limit. */
static double
run_loom (const char *loom, const char *options, GBytes *graph)
{
  g_autofree char *quoted = g_shell_quote (loom);
  g_autofree char *command =
      g_strdup_printf ("timeout " LOOM_SECONDS " %s --write-stats %s", quoted, options);
  g_auto (GStrv) arguments = NULL;
  g_autoptr (GBytes) output = NULL;

  g_shell_parse_argv (command, NULL, &arguments, NULL);
  g_autoptr (GSubprocess) process =
      g_subprocess_newv ((const char *const *) arguments,
                         G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                             G_SUBPROCESS_FLAGS_STDERR_SILENCE,
                         NULL);
  if (!process || !g_subprocess_communicate (process, graph, NULL, &output, NULL, NULL) ||
      !g_subprocess_get_if_exited (process))
    return NAN;
  if (g_subprocess_get_exit_status (process) == TIMED_OUT)
    return INFINITY;

  g_autofree char *text = g_strndup (g_bytes_get_data (output, NULL), g_bytes_get_size (output));
  return text ? read_statistic (text, "\"avg_solve_time\"") +
                    read_statistic (text, "\"line_graph_simplification_time\"")
              : NAN;
}

static void
compare_with_loom (const char *loom, const UcCorpusRow *row, double ours)
{
  g_autoptr (GBytes) graph = uc_write_bytes (row->map, UC_FORMAT_LINE_GRAPH);
  double times[N_LOOM_RUNS];

  for (guint i = 0; i < N_LOOM_RUNS; i++)
    times[i] = run_loom (loom, "", graph);
  double heuristic = uc_percentile (times, N_LOOM_RUNS, 0.5),
         exact = run_loom (loom, loom_exact, graph);
  g_print (" %9.1f %6.1f %9.0f %6.0f", heuristic, heuristic / ours, exact, exact / ours);
}

int
main (void)
{
  g_autoptr (GArray) rows = uc_corpus_load ();
  const char *loom = g_getenv ("UNCROSS_LOOM");

  if (!rows) {
    g_print ("UNCROSS_MAPS is not set\n");
    return UC_EXIT_SKIPPED;
  }
  g_print ("%-36s %-9s %9s %9s %9s%s\n", "Medians in ms", "variant", "crossings", "proved", "first",
           loom ? "      LOOM  ratio     exact  ratio" : "");
  for (guint i = 0; i < rows->len; i++) {
    const UcCorpusRow *row = &g_array_index (rows, UcCorpusRow, i);
    double proved = time_solve (row, FALSE);

    g_print ("%-36s %-9s %9u %9.2f %9.2f", row->name, uc_variant_to_string (row->variant),
             row->optimum.crossings, proved, time_solve (row, TRUE));
    if (loom && row->variant == UC_VARIANT_FREE &&
        (g_str_has_prefix (row->name, "real/") || strstr (row->name, "city-400-")))
      compare_with_loom (loom, row, proved);
    g_print ("\n");
  }
  g_print ("Peak memory, with all maps loaded: %.0f MB\n", uc_peak_megabytes ());
  return 0;
}
