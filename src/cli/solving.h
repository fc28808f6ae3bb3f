/* What the commands that order lines share. */
#pragma once

#include "cli/command.h"
#include "solve/solve.h"

#define UC_DEFAULT_TIME_LIMIT 10

/* The entry for --time-limit, which stores its text in a char pointer. */
GOptionEntry uc_time_limit_entry (char **text);

/* Reads that text, which is NULL when the option was not given. Reports bad usage itself. */
UcExit uc_time_limit_parse (const char *text, double *seconds);

/* The layout that the input stores, if it is a valid one of an Uncross map; else the best found. */
UcLayout *uc_input_layout (const UcInput *input, const UcNetwork *network, double time_limit);
