/* Gives each connected part of the crossing formulas the fastest method that suits it. */
#pragma once

#include "solve/sat/maxsat.h"

/* A part that is almost bipartite is settled by maximum flow, with no SAT solver. Any other gets a
 * quick assignment by annealing; if the SAT solver then falls short, annealing goes on, and the
 * semidefinite relaxation raises the bound. */
extern const UcAssistant uc_portfolio;
