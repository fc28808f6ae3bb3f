/* Core-guided MaxSAT on CaDiCaL, in instalments. */
#pragma once

#include "solve/sat/formula.h"
#include "solve/sat/stop.h"

/* What is known of a formula so far. */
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

typedef struct UcOll UcOll;

/* The normalised formula must outlive it. */
UcOll *uc_oll_new (const UcFormula *formula);
void uc_oll_free (UcOll *oll);

/* Improves @answer until it is final, or for about @effort steps of the SAT solver. Counting steps
 * rather than time makes every run the same. Returns the steps taken. */
gint64 uc_oll_run (UcOll *oll, UcAnswer *answer, gint64 effort, const UcStop *stop);
