/* Counts true literals in CaDiCaL, in unary, adding clauses only for the counts that are asked
 * for (Martins, Joshi, Manquinho and Lynce, "Incremental cardinality constraints for MaxSAT"). */
#pragma once

#include <ccadical.h>
#include <glib.h>

typedef struct UcTotalizer UcTotalizer;

UcTotalizer *uc_totalizer_new (const int *inputs, guint n_inputs);
void uc_totalizer_free (UcTotalizer *totalizer);

/* A literal that is true whenever at least @count inputs are, or 0 if there are not so many.
 * New variables are numbered on from @last_variable. */
int uc_totalizer_at_least (UcTotalizer *totalizer, guint count, CCaDiCaL *solver,
                           int *last_variable);
