#include "solve/ends/portfolio.h"
#include "solve/sat/maxsat.h"
#include "solve/sat/neighbourhood.h"

static UcLiteral
random_literal (GRand *rand, guint n_variables)
{
  return g_rand_int_range (rand, 0, 2 * n_variables);
}

static UcFormula *
random_formula (guint seed, guint n_variables, guint n_clauses, guint n_terms)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  UcFormula *formula = uc_formula_new ();

  for (guint v = 1; v < n_variables; v++)
    uc_formula_add_variable (formula, g_rand_boolean (rand));
  for (guint c = 0; c < n_clauses; c++) {
    UcLiteral clause[3];
    for (guint i = 0; i < G_N_ELEMENTS (clause); i++)
      clause[i] = 2 + random_literal (rand, n_variables - 1);
    uc_formula_require (formula, clause, G_N_ELEMENTS (clause));
  }
  for (guint t = 0; t < n_terms; t++) {
    UcLiteral a = random_literal (rand, n_variables), b = random_literal (rand, n_variables);
    uc_formula_prefer (formula, a, t % 3 ? b : UC_TRUE,
                       g_rand_int_range (rand, 1, t % 5 ? 4 : 100));
  }
  return formula;
}

static gint64
cost_if_allowed (UcFormula *formula, const guint8 *values)
{
  for (guint v = 0; v < uc_formula_n_variables (formula); v++)
    if (values[v] != uc_holds (values, uc_formula_resolve (formula, 2 * v)))
      return UC_NO_COST;
  return !formula->contradictory && uc_formula_holds (formula, values)
             ? uc_formula_cost (formula, values)
             : UC_NO_COST;
}

static void
test_against_every_assignment (void)
{
  enum {
    N_VARIABLES = 10
  };
  guint n_impossible = 0;

  for (guint seed = 0; seed < 300; seed++) {
    g_autoptr (UcFormula) original = random_formula (seed, N_VARIABLES, seed % 50, seed % 37);
    g_autoptr (UcFormula) formula = random_formula (seed, N_VARIABLES, seed % 50, seed % 37);
    gint64 least = UC_NO_COST;

    for (guint bits = 1; bits < 1 << N_VARIABLES; bits += 2) {
      guint8 values[N_VARIABLES];
      for (guint v = 0; v < N_VARIABLES; v++)
        values[v] = bits >> v & 1;
      least = MIN (least, cost_if_allowed (original, values));
    }
    g_autoptr (UcMaxSat) maxsat = uc_maxsat_new (formula);
    const UcAnswer *answer = uc_maxsat_solve (maxsat, UC_NEVER_STOP);
    g_assert_cmpint (answer->cost, ==, least);
    g_assert_cmpint (answer->bound, ==, least);
    if (least != UC_NO_COST)
      g_assert_cmpint (cost_if_allowed (original, answer->values), ==, least);
    n_impossible += least == UC_NO_COST;
  }
  g_assert_cmpuint (n_impossible, >, 0);
}

static void
test_neighbourhoods_improve (void)
{
  g_autoptr (UcFormula) formula = random_formula (1, 200, 300, 900);
  g_autofree guint8 *values = g_malloc0 (uc_formula_n_variables (formula));
  UcAnswer answer = { values, UC_NO_COST, 0 };

  uc_formula_normalise (formula);
  UcOll *oll = uc_oll_new (formula);
  uc_oll_run (oll, &answer, 500, UC_NEVER_STOP);
  uc_oll_free (oll);
  gint64 before = answer.cost;
  g_assert_cmpint (before, !=, UC_NO_COST);

  gpointer neighbourhood = uc_neighbourhood_search.create (formula);
  uc_neighbourhood_search.run (neighbourhood, &answer, 6000, UC_NEVER_STOP);
  uc_neighbourhood_search.free (neighbourhood);
  g_assert_cmpint (answer.cost, <, before);
  g_assert_true (uc_formula_holds (formula, values));
  g_assert_cmpint (uc_formula_cost (formula, values), ==, answer.cost);
}

/* Each on its own, since the SAT solver would make up for their faults. */
static void
test_portfolio_is_true_and_close (void)
{
  guint n_by_flow = 0, n_by_relaxation = 0;

  for (guint seed = 0; seed < 60; seed++) {
    g_autoptr (UcFormula) formula = random_formula (seed, 20, 0, 10 + 2 * seed);
    g_autoptr (UcMaxSat) maxsat = uc_maxsat_new (formula);
    gint64 least = uc_maxsat_solve (maxsat, UC_NEVER_STOP)->cost - formula->fixed_cost;
    g_autofree guint8 *values = g_memdup2 (formula->phase->data, formula->phase->len);

    formula->fixed_cost = 0;
    UcAnswer answer = { values, uc_formula_cost (formula, values), 0 };
    uc_portfolio.open (formula, &answer, UC_NEVER_STOP);
    gboolean by_flow = uc_answer_is_final (&answer);
    gpointer state = uc_portfolio.create (formula);
    uc_portfolio.run (state, &answer, 10000, UC_NEVER_STOP);
    uc_portfolio.free (state);

    g_assert_cmpint (answer.cost, ==, least);
    g_assert_cmpint (uc_formula_cost (formula, values), ==, least);
    g_assert_cmpint (answer.bound, <=, least);
    n_by_flow += by_flow && least > 0;
    n_by_relaxation += !by_flow && answer.bound == least;
  }
  g_assert_cmpuint (n_by_flow, >, 2);
  g_assert_cmpuint (n_by_relaxation, >, 10);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/maxsat/against-every-assignment", test_against_every_assignment);
  g_test_add_func ("/maxsat/neighbourhoods-improve", test_neighbourhoods_improve);
  g_test_add_func ("/maxsat/portfolio-is-true-and-close", test_portfolio_is_true_and_close);
  return g_test_run ();
}
