#include "cli/solving.h"

#include <glib/gi18n.h>

#define LONGEST_TIME_LIMIT 1e9

GOptionEntry
uc_time_limit_entry (char **text)
{
  return (GOptionEntry){
    "time-limit",        0,    0,
    G_OPTION_ARG_STRING, text, N_ ("Stop searching after this long (default: 10; 0 for never)"),
    N_ ("SECONDS")
  };
}

UcExit
uc_time_limit_parse (const char *text, double *seconds)
{
  *seconds = UC_DEFAULT_TIME_LIMIT;
  if (text && (!uc_option_number (text, seconds) || *seconds < 0))
    return uc_fail_usage (_ ("The time limit must be a number of seconds, not “%s”"), text);
  *seconds = MIN (*seconds, LONGEST_TIME_LIMIT);
  return UC_EXIT_DONE;
}

UcLayout *
uc_input_layout (const UcInput *input, const UcNetwork *network, double time_limit)
{
  UcVariant variant = network->map->variant;
  g_autoptr (UcLayout) stored = uc_layout_from_orders (network);
  if (input->import->format == UC_FORMAT_METRO && uc_solve_accepts (network, variant, stored))
    return g_steal_pointer (&stored);
  UcSolveOptions options = { .variant = variant, .time_limit = time_limit };
  g_autoptr (UcSolution) solution = uc_solve (network, &options, NULL, NULL);
  if (!solution->optimal && !input->quiet)
    uc_remark (_ ("%s: Time ran out, so there may be a layout with fewer crossings."), input->name);
  return g_steal_pointer (&solution->layout);
}
