/* Shrinks a formula, and splits what remains into parts that share no variable. */
#pragma once

#include "solve/sat/formula.h"

typedef struct {
  UcFormula *formula;
  GArray *variables; /* For each of its variables, that of the whole formula. */
} UcPart;

/* Returns the UcParts of a normalised formula. Variables that are in none get their final value
 * in @values, which breaks no term. */
GArray *uc_formula_split (const UcFormula *formula, guint8 *values);
