/* Runs uncross-cli, whose path is in $UNCROSS_CLI, in the test's own folder. */
#pragma once

#include "support/scratch.h"

#include <gio/gio.h>

typedef struct {
  int status;
  char *out, *err;
} UcRun;

/* @arguments are split as a shell would. @input, which may be NULL, is standard input. */
UcRun uc_run (const char *arguments, const char *input);
void uc_run_clear (UcRun *run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (UcRun, uc_run_clear)

/* Asserts the status, and both outputs against patterns with "*". */
void uc_assert_run (const char *arguments, int status, const char *out, const char *err);
