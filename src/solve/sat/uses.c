#include "solve/sat/uses.h"

#include "model/indices.h"

static UcUses *
new_uses (guint n_keys, guint n_uses)
{
  UcUses *uses = g_new (UcUses, 1);
  *uses = (UcUses){ g_new0 (guint, n_keys + 1), g_new0 (guint, n_uses + 1) };
  return uses;
}

/* Turns counts into the ends of the lists, which are then filled backwards. */
static void
accumulate (UcUses *uses, guint n_keys)
{
  for (guint key = 1; key <= n_keys; key++)
    uses->first[key] += uses->first[key - 1];
}

UcUses *
uc_uses_in_clauses (const UcFormula *formula)
{
  guint n_literals = 2 * uc_formula_n_variables (formula);
  UcUses *uses = new_uses (n_literals, formula->literals->len);

  for (guint i = 0; i < formula->literals->len; i++)
    uses->first[uc_indices_get (formula->literals, i)]++;
  accumulate (uses, n_literals);
  for (guint c = 0; c < uc_formula_n_clauses (formula); c++) {
    guint length;
    const UcLiteral *clause = uc_formula_clause (formula, c, &length);
    for (guint i = 0; i < length; i++)
      uses->indices[--uses->first[clause[i]]] = c;
  }
  return uses;
}

UcUses *
uc_uses_in_terms (const UcFormula *formula)
{
  UcUses *uses = new_uses (uc_formula_n_variables (formula), 2 * formula->terms->len);

  for (guint t = 0; t < formula->terms->len; t++) {
    uses->first[uc_variable (uc_formula_term (formula, t)->a)]++;
    uses->first[uc_variable (uc_formula_term (formula, t)->b)]++;
  }
  accumulate (uses, uc_formula_n_variables (formula));
  for (guint t = 0; t < formula->terms->len; t++) {
    uses->indices[--uses->first[uc_variable (uc_formula_term (formula, t)->a)]] = t;
    uses->indices[--uses->first[uc_variable (uc_formula_term (formula, t)->b)]] = t;
  }
  return uses;
}

void
uc_uses_free (UcUses *uses)
{
  g_free (uses->first);
  g_free (uses->indices);
  g_free (uses);
}
