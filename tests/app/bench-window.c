/* Times the real window under Xvfb, with software rendering and a canvas of 1920 × 1080.
 *
 * A step is timed from the change to the end of the frame that shows it. The main thread's own
 * processor time is given beside it, since that does not depend on what else the machine does. */
#include "app/application.h"
#include "app/desktop.h"
#include "app/session.h"
#include "app/wait.h"
#include "edit/input.h"

#include <time.h>

#define N_STEPS 100
#define FRAME_MS 17
#define IDLE_MS 2000
#define EXIT_SKIP 77

typedef struct {
  double wall, cpu; /* Milliseconds. */
} Time;

typedef struct {
  UcWindow *window;
  UcDocument *document;
  UcViewport *viewport;
  UcPoint grip;
  gboolean painted, current;
} Bench;

typedef void (*Step) (Bench *bench, guint nth);

static Time woke, longest_stall;

static double
read_clock (clockid_t clock)
{
  struct timespec time;

  clock_gettime (clock, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static Time
since (Time start)
{
  return (Time){ read_clock (CLOCK_MONOTONIC) - start.wall,
                 read_clock (CLOCK_THREAD_CPUTIME_ID) - start.cpu };
}

static Time
now (void)
{
  return since ((Time){ 0 });
}

static int
poll_and_note_stall (GPollFD *fds, guint n_fds, int timeout)
{
  Time busy = since (woke);

  longest_stall = (Time){ MAX (longest_stall.wall, busy.wall), MAX (longest_stall.cpu, busy.cpu) };
  int n_ready = g_poll (fds, n_fds, timeout);
  woke = now ();
  return n_ready;
}

static void
set_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
}

static void
run_until (const gboolean *flag)
{
  while (!*flag)
    g_main_context_iteration (NULL, TRUE);
}

static void
rest (guint milliseconds)
{
  gboolean over = FALSE;

  g_timeout_add_once (milliseconds, set_flag, &over);
  run_until (&over);
}

static void
on_painted (Bench *bench)
{
  bench->painted = TRUE;
  bench->current = uc_canvas_is_current (uc_window_get_canvas (bench->window));
}

static int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
measure (Bench *bench, const char *what, Step step, const gboolean *done)
{
  double wall[N_STEPS], cpu[N_STEPS];

  for (guint nth = 0; nth < N_STEPS; nth++) {
    rest (FRAME_MS);
    Time start = now ();
    bench->painted = bench->current = FALSE;
    step (bench, nth);
    run_until (done);
    wall[nth] = since (start).wall;
    cpu[nth] = since (start).cpu;
  }
  qsort (wall, N_STEPS, sizeof *wall, compare_doubles);
  qsort (cpu, N_STEPS, sizeof *cpu, compare_doubles);
  g_print ("  %-22s median %6.1f ms, 95%% %6.1f ms  (main thread %5.1f, %5.1f)\n", what,
           wall[N_STEPS / 2], wall[N_STEPS * 95 / 100], cpu[N_STEPS / 2], cpu[N_STEPS * 95 / 100]);
}

static void
pan (Bench *bench, guint nth)
{
  uc_viewport_pan (bench->viewport,
                   uc_point_scale (uc_point_from_angle (360.0 * nth / N_STEPS), 25));
  uc_document_apply (bench->document, UC_CHANGE_VIEW);
}

static void
zoom (Bench *bench, guint nth)
{
  uc_viewport_zoom_at (bench->viewport, nth % 20 < 10 ? 1.2 : 1 / 1.2, (UcPoint){ 960, 540 });
  uc_document_apply (bench->document, UC_CHANGE_VIEW);
}

static void
point (Bench *bench, UcPointerAction action, UcPoint offset)
{
  UcPointerEvent event = { action, uc_point_add (bench->grip, offset), UC_MODIFIER_CONTROL, 1 };
  uc_document_apply (bench->document,
                     uc_editor_pointer (uc_document_get_editor (bench->document), &event) |
                         UC_CHANGE_OVERLAY);
}

static void
drag (Bench *bench, guint nth)
{
  point (bench, UC_POINTER_MOVE, uc_point_scale (uc_point_from_angle (7.0 * nth), 10 + nth * 0.5));
}

/* Looks closely at the station that the most lines pass, the hardest to drag. */
static void
approach_busiest_station (Bench *bench)
{
  const UcNetwork *network = uc_editor_get_network (uc_document_get_editor (bench->document));
  g_autofree guint *load = g_new0 (guint, network->n_stations);
  guint busiest = 0;

  for (guint p = 0; p < network->n_ports; p++) {
    guint station = network->ports[p].station;
    load[station] += network->ports[p].n_slots;
    busiest = load[station] > load[busiest] ? station : busiest;
  }
  bench->viewport->centre = uc_map_station (network->map, busiest)->at;
  bench->viewport->zoom = 1;
  bench->grip = uc_viewport_to_screen (bench->viewport, bench->viewport->centre);
  uc_document_apply (bench->document, UC_CHANGE_VIEW);
  uc_session_settle (bench->window);
}

static void
measure_stall (Bench *bench, const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  UcSolver *solver = uc_document_get_solver (bench->document);

  woke = now ();
  longest_stall = (Time){ 0 };
  uc_window_load (bench->window, file, NULL);
  while (uc_document_is_spare (bench->document))
    rest (FRAME_MS);
  for (guint round = 0; round < 3; round++) {
    if (round > 0)
      g_action_group_activate_action (G_ACTION_GROUP (bench->window), "flip-periphery", NULL);
    do
      rest (500);
    while (uc_solver_get_phase (solver) == UC_SEARCH_RUNNING || !bench->current);
  }
  g_print ("  longest stall while loading and solving: %.1f ms (main thread %.1f)\n",
           longest_stall.wall, longest_stall.cpu);
}

static void
measure_idling (void)
{
  rest (IDLE_MS);
  double start = read_clock (CLOCK_PROCESS_CPUTIME_ID);
  rest (IDLE_MS);
  g_print ("  processor time in %d ms of rest: %.1f ms\n", IDLE_MS,
           read_clock (CLOCK_PROCESS_CPUTIME_ID) - start);
}

static void
measure_map (const char *path)
{
  Bench bench = { uc_session_open (NULL) };
  GtkWidget *window = GTK_WIDGET (bench.window),
            *canvas = GTK_WIDGET (uc_window_get_canvas (bench.window));
  int width, height;

  bench.document = uc_window_get_document (bench.window);
  gtk_window_get_default_size (GTK_WINDOW (window), &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (window), width + 1920 - gtk_widget_get_width (canvas),
                               height + 1080 - gtk_widget_get_height (canvas));
  uc_wait_until (gtk_widget_get_width (canvas) == 1920);
  rest (200);
  gulong handler = g_signal_connect_swapped (gtk_widget_get_frame_clock (window), "after-paint",
                                             G_CALLBACK (on_painted), &bench);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);
  measure_stall (&bench, path);
  measure_idling ();

  bench.viewport = uc_editor_get_viewport (uc_document_get_editor (bench.document));
  measure (&bench, "pan frame, whole map", pan, &bench.painted);
  measure (&bench, "zoom frame", zoom, &bench.painted);
  measure (&bench, "zoom until sharp", zoom, &bench.current);
  approach_busiest_station (&bench);
  measure (&bench, "pan frame, close up", pan, &bench.painted);

  /* A glide would count as a picture that is not ready. */
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  approach_busiest_station (&bench);
  point (&bench, UC_POINTER_PRESS, (UcPoint){ 0 });
  measure (&bench, "drag step", drag, &bench.current);
  g_assert_true (uc_document_is_modified (bench.document));
  g_signal_handler_disconnect (gtk_widget_get_frame_clock (window), handler);
  uc_session_close (bench.window);
}

static gboolean
leave_once_shown (GtkWidget *window, GdkFrameClock *clock, gpointer data)
{
  if (!uc_document_is_spare (uc_window_get_document (UC_WINDOW (window))) &&
      uc_canvas_is_current (uc_window_get_canvas (UC_WINDOW (window))))
    _exit (EXIT_SUCCESS);
  return G_SOURCE_CONTINUE;
}

static void
on_window_added (GtkApplication *application, GtkWidget *window)
{
  gtk_widget_add_tick_callback (window, leave_once_shown, NULL, NULL);
}

/* Runs the application as the program does, but only up to its first picture. */
static int
start_and_leave (int argc, char **argv)
{
  g_autoptr (UcApplication) application = uc_application_new ();

  g_signal_connect (application, "window-added", G_CALLBACK (on_window_added), NULL);
  return g_application_run (G_APPLICATION (application), argc, argv);
}

static void
measure_start (const char *self, const char *path)
{
  double wall[5];

  for (guint i = 0; i < G_N_ELEMENTS (wall); i++) {
    Time start = now ();
    g_autoptr (GSubprocess) child = g_subprocess_new (0, NULL, self, path, NULL);
    g_assert_true (g_subprocess_wait_check (child, NULL, NULL));
    wall[i] = since (start).wall;
  }
  qsort (wall, G_N_ELEMENTS (wall), sizeof *wall, compare_doubles);
  g_print ("  start to first picture: median %.0f ms\n", wall[G_N_ELEMENTS (wall) / 2]);
}

int
main (int argc, char **argv)
{
  static const char *const names[] = { "real/new-york.metro", "generated/city-10000-1000.metro" };
  g_autofree char *folder = g_strdup (g_getenv ("UNCROSS_MAPS"));

  if (argc > 1)
    return start_and_leave (argc, argv);
  if (!folder) {
    g_print ("Set UNCROSS_MAPS to a folder of maps.\n");
    return EXIT_SKIP;
  }
  uc_session_start ();
  g_main_context_set_poll_func (NULL, poll_and_note_stall);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autofree char *path = g_build_filename (folder, names[i], NULL);
    if (!g_file_test (path, G_FILE_TEST_EXISTS))
      continue;
    g_print ("%s\n", names[i]);
    measure_start (argv[0], path);
    measure_map (path);
  }
  uc_session_stop ();
  return EXIT_SUCCESS;
}
