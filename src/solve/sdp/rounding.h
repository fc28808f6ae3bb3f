/* Rounds a relaxation by separated sets. */
#pragma once

#include "solve/ends/graph.h"
#include "solve/sdp/relaxation.h"

/* Sets a value for each variable. @graph is that of the relaxation's formula. */
void uc_relaxation_round (const UcRelaxation *relaxation, const UcGraph *graph, GRand *rand,
                          guint8 *values);
