#include "run.h"

UcRun
uc_run (const char *arguments, const char *input)
{
  g_autofree char *absolute = g_canonicalize_filename (g_getenv ("UNCROSS_CLI"), NULL);
  g_autofree char *program = g_shell_quote (absolute);
  g_autofree char *command = g_strjoin (" ", program, arguments, NULL);
  g_auto (GStrv) argv = NULL;
  g_assert_true (g_shell_parse_argv (command, NULL, &argv, NULL));
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                                 G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_subprocess_launcher_set_cwd (launcher, uc_scratch_folder ());
  g_subprocess_launcher_setenv (launcher, "LC_ALL", "C", TRUE);
  g_subprocess_launcher_unsetenv (launcher, "DISPLAY");
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process =
      g_subprocess_launcher_spawnv (launcher, (const char *const *) argv, &error);
  g_assert_no_error (error);
  UcRun run = { 0 };
  g_subprocess_communicate_utf8 (process, input, NULL, &run.out, &run.err, &error);
  g_assert_no_error (error);
  g_assert_true (g_subprocess_get_if_exited (process));
  run.status = g_subprocess_get_exit_status (process);
  return run;
}

void
uc_run_clear (UcRun *run)
{
  g_free (run->out);
  g_free (run->err);
}

void
uc_assert_run (const char *arguments, int status, const char *out, const char *err)
{
  g_auto (UcRun) run = uc_run (arguments, NULL);
  if (run.status != status || !g_pattern_match_simple (out, run.out) ||
      !g_pattern_match_simple (err, run.err))
    g_error ("“%s” exited with %d, printed “%s” and said “%s”", arguments, run.status, run.out,
             run.err);
}
