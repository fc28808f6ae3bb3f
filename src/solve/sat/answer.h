/* What is known of a formula so far. */
#pragma once

#include "solve/sat/formula.h"

typedef struct {
  guint8 *values; /* The best assignment, once `cost` is finite. */
  gint64 cost;    /* UC_NO_COST until an assignment is found. */
  gint64 bound;   /* No assignment costs less; UC_NO_COST if there is none at all. */
} UcAnswer;

#define UC_NO_COST G_MAXINT64

static inline gboolean
uc_answer_is_final (const UcAnswer *answer)
{
  return answer->bound >= answer->cost;
}

/* Takes an assignment that satisfies the clauses, if it is better. */
static inline void
uc_answer_consider (UcAnswer *answer, const UcFormula *formula, const guint8 *values)
{
  gint64 cost = uc_formula_cost (formula, values);

  if (cost < answer->cost) {
    memcpy (answer->values, values, uc_formula_n_variables (formula));
    answer->cost = cost;
  }
}
