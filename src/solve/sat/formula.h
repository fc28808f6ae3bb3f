/* A weighted MaxSAT formula: hard clauses, and equalities that cost something when broken. */
#pragma once

#include <glib.h>

/* Twice a variable, plus one if negated. Variable 0 is always true. */
typedef guint UcLiteral;

#define UC_TRUE 0U
#define UC_FALSE 1U
#define UC_LONGEST_CLAUSE 8

static inline UcLiteral
uc_not (UcLiteral literal)
{
  return literal ^ 1;
}

static inline guint
uc_variable (UcLiteral literal)
{
  return literal / 2;
}

static inline gboolean
uc_is_constant (UcLiteral literal)
{
  return literal <= UC_FALSE;
}

/* A literal's truth, given 0 or 1 for each variable. */
static inline gboolean
uc_holds (const guint8 *values, UcLiteral literal)
{
  return values[literal / 2] ^ (literal & 1);
}

/* Costs `weight` unless a = b. With b = UC_TRUE it is a soft unit clause. */
typedef struct {
  UcLiteral a, b;
  gint64 weight;
} UcTerm;

typedef struct {
  GArray *alias;     /* UcLiteral: for each variable, itself or an older literal that equals it. */
  GByteArray *phase; /* For each variable, the value that we would rather it had. */
  GArray *literals;  /* Of all clauses, one after the other. */
  GArray *starts;    /* guint: where each clause starts, and where the last one ends. */
  GArray *terms;
  gint64 fixed_cost;
  gboolean contradictory;
} UcFormula;

UcFormula *uc_formula_new (void);
void uc_formula_free (UcFormula *formula);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcFormula, uc_formula_free)

/* Returns the new variable's positive literal. */
UcLiteral uc_formula_add_variable (UcFormula *formula, gboolean phase);

/* The oldest literal that is known to equal this one: a constant, if there is one. */
UcLiteral uc_formula_resolve (UcFormula *formula, UcLiteral literal);

void uc_formula_merge (UcFormula *formula, UcLiteral a, UcLiteral b);
void uc_formula_require (UcFormula *formula, const UcLiteral *clause, guint length);
void uc_formula_prefer (UcFormula *formula, UcLiteral a, UcLiteral b, gint64 weight);

/* Rewrites the formula in resolved literals, with one term for each pair of variables. */
void uc_formula_normalise (UcFormula *formula);

/* Whether an assignment satisfies the clauses. */
gboolean uc_formula_holds (const UcFormula *formula, const guint8 *values);

/* The cost of an assignment that satisfies the clauses. */
gint64 uc_formula_cost (const UcFormula *formula, const guint8 *values);

static inline guint
uc_formula_n_variables (const UcFormula *formula)
{
  return formula->alias->len;
}

static inline guint
uc_formula_n_clauses (const UcFormula *formula)
{
  return formula->starts->len - 1;
}

static inline const UcLiteral *
uc_formula_clause (const UcFormula *formula, guint index, guint *length)
{
  const guint *starts = &g_array_index (formula->starts, guint, index);
  *length = starts[1] - starts[0];
  return &g_array_index (formula->literals, UcLiteral, starts[0]);
}

static inline const UcTerm *
uc_formula_term (const UcFormula *formula, guint index)
{
  return &g_array_index (formula->terms, UcTerm, index);
}
