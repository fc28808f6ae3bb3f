/* Large neighbourhood search, which improves an answer while its proof is far off: frees a random
 * patch of variables, holds the others still, and solves what remains exactly. Seeded. */
#pragma once

#include "solve/sat/maxsat.h"

extern const UcAssistant uc_neighbourhood_search;
