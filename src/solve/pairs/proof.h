/* The exact engine at work on a search. */
#pragma once

#include "solve/search.h"

/* Offers ever better layouts and bounds, until they meet or the search stops. The layouts differ
 * from the search's best so far, if it has one, only where that saves crossings. */
void uc_prove_optimum (UcSearch *search);

/* Only proves the bound that pairs of lines force, each on its own. */
void uc_prove_pairwise_bound (UcSearch *search);
