/* Where each variable of a formula occurs. */
#pragma once

#include "solve/sat/formula.h"

/* For each key, a list of indices. */
typedef struct {
  guint *first; /* For each key, and one more. */
  guint *indices;
} UcUses;

/* Keyed by literal, so the clauses of variable v run from key 2v up to key 2v + 2. */
UcUses *uc_uses_in_clauses (const UcFormula *formula);

/* Keyed by variable. */
UcUses *uc_uses_in_terms (const UcFormula *formula);

void uc_uses_free (UcUses *uses);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcUses, uc_uses_free)
