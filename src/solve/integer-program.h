/* The exact model as an integer program, for other solvers. */
#pragma once

#include "solve/solve.h"

/* Returns it in the CPLEX LP format, or fails with UC_ERROR_TOO_LARGE. Its optimum is the fewest
 * crossings. Of @options, the variant and the time limit count. */
GBytes *uc_integer_program (const UcNetwork *network, const UcSolveOptions *options,
                            GError **error);
