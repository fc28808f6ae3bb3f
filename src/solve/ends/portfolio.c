#include "solve/ends/portfolio.h"

#include "solve/ends/cut.h"
#include "solve/ends/graph.h"
#include "solve/ends/tabu.h"
#include "solve/sdp/approximation.h"

#define OPENING_FLIPS 2 /* For each variable. */

/* The variables that the tabu search may scan for each step of the SAT solver. */
#define TABU_SHARE 100

/* The same for the cells of the relaxation's matrix. The SAT solver's steps slow down as its bound
 * stalls, so this share doubles with each turn, up to a limit. */
#define MOST_RELAXATION_SHARE 16

typedef struct {
  gint64 n_variables;
  UcTabu *tabu;
  UcApproximation *approximation; /* NULL if too large, or once it has no more to give. */
  gint64 share, credit;
} Portfolio;

static void
open_part (const UcFormula *part, UcAnswer *answer, const UcStop *stop)
{
  g_autoptr (UcGraph) graph = uc_graph_new (part);
  g_autofree guint8 *values = g_malloc0 (graph->n_vertices);
  g_autoptr (GArray) odd_cycle = uc_graph_colour (graph, 1, values);

  if (odd_cycle) {
    g_autoptr (UcTabu) tabu = uc_tabu_new (part);
    uc_tabu_run (tabu, answer, (gint64) OPENING_FLIPS * graph->n_vertices, stop);
  } else {
    answer->bound = uc_cut_solve (part, values, stop);
    uc_answer_consider (answer, part, values);
  }
}

static gpointer
new_portfolio (const UcFormula *part)
{
  Portfolio *self = g_new0 (Portfolio, 1);

  self->n_variables = uc_formula_n_variables (part);
  self->share = 1;
  self->tabu = uc_tabu_new (part);
  if (self->n_variables - 1 <= UC_MOST_APPROXIMATED)
    self->approximation = uc_approximation_new (part);
  return self;
}

static void
free_portfolio (gpointer state)
{
  Portfolio *self = state;

  uc_tabu_free (self->tabu);
  g_clear_pointer (&self->approximation, uc_approximation_free);
  g_free (self);
}

static void
run_portfolio (gpointer state, UcAnswer *answer, gint64 effort, const UcStop *stop)
{
  Portfolio *self = state;
  gint64 round_cost = self->n_variables * self->n_variables;

  uc_tabu_run (self->tabu, answer, effort * TABU_SHARE / self->n_variables, stop);
  self->share = MIN (2 * self->share, MOST_RELAXATION_SHARE);
  self->credit += effort * self->share;
  for (; self->approximation && self->credit >= round_cost; self->credit -= round_cost)
    if (!uc_approximation_improve (self->approximation, answer, stop))
      g_clear_pointer (&self->approximation, uc_approximation_free);
}

const UcAssistant uc_portfolio = { open_part, new_portfolio, run_portfolio, free_portfolio };
