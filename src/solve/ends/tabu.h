/* Tabu search for formulas without clauses: always makes the best flip, even one that costs, but
 * leaves recently flipped variables alone. Seeded. */
#pragma once

#include "solve/sat/answer.h"
#include "solve/sat/stop.h"

typedef struct UcTabu UcTabu;

/* The normalised formula must outlive it. */
UcTabu *uc_tabu_new (const UcFormula *formula);
void uc_tabu_free (UcTabu *tabu);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcTabu, uc_tabu_free)

/* Improves an answer that has an assignment. Each flip takes time linear in the variables. */
void uc_tabu_run (UcTabu *tabu, UcAnswer *answer, gint64 n_flips, const UcStop *stop);
