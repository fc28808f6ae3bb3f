#include "solve/sat/split.h"

#include "model/indices.h"
#include "solve/sat/uses.h"

typedef struct {
  const UcFormula *formula;
  guint8 *values;
  guint8 *fixed;     /* For each variable. */
  guint8 *satisfied; /* For each clause. */
  const UcUses *uses;
  guint *demand; /* For each literal, the open clauses and the terms that may want it true. */
  guint *group;  /* Union-find over the open variables. */
  GArray *queue;
} Splitter;

static void
count_demand (Splitter *splitter)
{
  const UcFormula *formula = splitter->formula;

  for (guint l = 0; l < 2 * uc_formula_n_variables (formula); l++)
    splitter->demand[l] = splitter->uses->first[l + 1] - splitter->uses->first[l];
  for (guint t = 0; t < formula->terms->len; t++) {
    const UcTerm *term = uc_formula_term (formula, t);
    splitter->demand[term->a]++;
    if (term->b != UC_TRUE) {
      splitter->demand[uc_not (term->a)]++;
      splitter->demand[term->b]++;
      splitter->demand[uc_not (term->b)]++;
    }
  }
}

static void
fix (Splitter *splitter, UcLiteral literal)
{
  splitter->fixed[uc_variable (literal)] = TRUE;
  splitter->values[uc_variable (literal)] = !(literal & 1);
  for (guint u = splitter->uses->first[literal]; u < splitter->uses->first[literal + 1]; u++) {
    guint length;
    const UcLiteral *clause =
        uc_formula_clause (splitter->formula, splitter->uses->indices[u], &length);
    if (splitter->satisfied[splitter->uses->indices[u]])
      continue;
    splitter->satisfied[splitter->uses->indices[u]] = TRUE;
    for (guint i = 0; i < length; i++)
      if (--splitter->demand[clause[i]] == 0)
        uc_indices_add (splitter->queue, uc_variable (clause[i]));
  }
}

/* A literal whose opposite nothing wants may as well be true. */
static void
fix_pure_literals (Splitter *splitter)
{
  for (guint v = 0; v < uc_formula_n_variables (splitter->formula); v++)
    uc_indices_add (splitter->queue, v);
  for (guint i = 0; i < splitter->queue->len; i++) {
    guint v = uc_indices_get (splitter->queue, i);
    UcLiteral preferred = 2 * v + !splitter->formula->phase->data[v];
    if (splitter->fixed[v])
      continue;
    if (splitter->demand[uc_not (preferred)] == 0)
      fix (splitter, preferred);
    else if (splitter->demand[preferred] == 0)
      fix (splitter, uc_not (preferred));
  }
}

static guint
find_group (Splitter *splitter, guint variable)
{
  guint *group = splitter->group;
  while (group[variable] != variable)
    variable = group[variable] = group[group[variable]];
  return variable;
}

static void
join (Splitter *splitter, UcLiteral a, UcLiteral b)
{
  guint x = find_group (splitter, uc_variable (a)), y = find_group (splitter, uc_variable (b));
  splitter->group[MAX (x, y)] = MIN (x, y);
}

/* Only pure literals were fixed, so an open clause has lost none of its own. */
static void
find_groups (Splitter *splitter)
{
  const UcFormula *formula = splitter->formula;

  for (guint v = 0; v < uc_formula_n_variables (formula); v++)
    splitter->group[v] = v;
  for (guint c = 0; c < uc_formula_n_clauses (formula); c++) {
    guint length;
    const UcLiteral *clause = uc_formula_clause (formula, c, &length);
    for (guint i = 1; !splitter->satisfied[c] && i < length; i++)
      join (splitter, clause[0], clause[i]);
  }
  for (guint t = 0; t < formula->terms->len; t++)
    if (uc_formula_term (formula, t)->b != UC_TRUE)
      join (splitter, uc_formula_term (formula, t)->a, uc_formula_term (formula, t)->b);
}

static void
clear_part (gpointer data)
{
  UcPart *part = data;
  uc_formula_free (part->formula);
  g_array_unref (part->variables);
}

/* Where a variable went: its part's formula, and its positive literal there. */
typedef struct {
  guint part;
  UcLiteral literal;
} Home;

static GArray *
deal_variables (Splitter *splitter, Home *homes)
{
  GArray *parts = g_array_new (FALSE, FALSE, sizeof (UcPart));

  g_array_set_clear_func (parts, clear_part);
  for (guint v = 0; v < uc_formula_n_variables (splitter->formula); v++) {
    if (splitter->fixed[v])
      continue;
    guint root = find_group (splitter, v);
    if (root == v) {
      UcPart part = { uc_formula_new (), uc_indices_new () };
      uc_indices_add (part.variables, 0);
      homes[v].part = g_array_append_val (parts, part)->len - 1;
    }
    UcPart *part = &g_array_index (parts, UcPart, homes[root].part);
    homes[v] = (Home){ homes[root].part,
                       uc_formula_add_variable (part->formula, splitter->formula->phase->data[v]) };
    uc_indices_add (part->variables, v);
  }
  return parts;
}

static UcLiteral
at_home (const Home *homes, UcLiteral literal)
{
  return homes[uc_variable (literal)].literal ^ (literal & 1);
}

static void
deal_constraints (const Splitter *splitter, const Home *homes, GArray *parts)
{
  const UcFormula *formula = splitter->formula;

  for (guint c = 0; c < uc_formula_n_clauses (formula); c++) {
    guint length;
    const UcLiteral *clause = uc_formula_clause (formula, c, &length);
    UcLiteral moved[UC_LONGEST_CLAUSE];
    if (splitter->satisfied[c])
      continue;
    for (guint i = 0; i < length; i++)
      moved[i] = at_home (homes, clause[i]);
    uc_formula_require (g_array_index (parts, UcPart, homes[uc_variable (clause[0])].part).formula,
                        moved, length);
  }
  for (guint t = 0; t < formula->terms->len; t++) {
    const UcTerm *term = uc_formula_term (formula, t);
    if (!splitter->fixed[uc_variable (term->a)])
      uc_formula_prefer (g_array_index (parts, UcPart, homes[uc_variable (term->a)].part).formula,
                         at_home (homes, term->a), at_home (homes, term->b), term->weight);
  }
}

GArray *
uc_formula_split (const UcFormula *formula, guint8 *values)
{
  guint n_variables = uc_formula_n_variables (formula);
  g_autofree guint8 *fixed = g_malloc0 (n_variables);
  g_autofree guint8 *satisfied = g_malloc0 (uc_formula_n_clauses (formula) + 1);
  g_autoptr (UcUses) uses = uc_uses_in_clauses (formula);
  g_autofree guint *demand = g_new0 (guint, 2 * n_variables + 1);
  g_autofree guint *group = g_new0 (guint, n_variables);
  g_autofree Home *homes = g_new0 (Home, n_variables);
  g_autoptr (GArray) queue = uc_indices_new ();
  Splitter splitter = { formula, values, fixed, satisfied, uses, demand, group, queue };

  count_demand (&splitter);
  fix_pure_literals (&splitter);
  find_groups (&splitter);
  GArray *parts = deal_variables (&splitter, homes);
  deal_constraints (&splitter, homes, parts);
  return parts;
}
