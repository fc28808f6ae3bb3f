/* Minimises the cost of a formula, part by part, in instalments. */
#pragma once

#include "solve/sat/oll.h"

typedef struct UcMaxSat UcMaxSat;

/* Normalises @formula, which must outlive the solver. */
UcMaxSat *uc_maxsat_new (UcFormula *formula);
void uc_maxsat_free (UcMaxSat *maxsat);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcMaxSat, uc_maxsat_free)

/* Works on for a while, longer with each call. The answer has a value for every variable, merged
 * ones too, and belongs to the solver. */
const UcAnswer *uc_maxsat_step (UcMaxSat *maxsat, const UcStop *stop);

/* Works until the answer is final, or until told to stop. */
const UcAnswer *uc_maxsat_solve (UcMaxSat *maxsat, const UcStop *stop);
