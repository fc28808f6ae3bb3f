/* Large neighbourhood search, which improves an answer while its proof is far off: frees a random
 * patch of variables, holds the others still, and solves what remains exactly. Seeded. */
#pragma once

#include "solve/sat/oll.h"

typedef struct UcNeighbourhood UcNeighbourhood;

/* The normalised formula must outlive it. */
UcNeighbourhood *uc_neighbourhood_new (const UcFormula *formula);
void uc_neighbourhood_free (UcNeighbourhood *neighbourhood);

/* Improves an answer that has an assignment, for about @effort steps. */
void uc_neighbourhood_run (UcNeighbourhood *neighbourhood, UcAnswer *answer, gint64 effort,
                           const UcStop *stop);
