/* The entry points that the table of methods lists. Each has a file of its own. */
#pragma once

#include "solve/search.h"

void uc_auto_run (UcSearch *search);
void uc_exact_run (UcSearch *search);
void uc_insertion_run (UcSearch *search);
