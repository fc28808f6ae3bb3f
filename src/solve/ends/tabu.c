#include "solve/ends/tabu.h"

#include "solve/ends/graph.h"

#define FLIPS_BETWEEN_CHECKS 64
#define PATIENCE 10 /* Flips for each variable without a gain, before it starts afresh. */

/* The constant flips like any vertex, which is as if all others did. */
struct UcTabu {
  const UcFormula *formula;
  UcGraph *graph;
  GRand *rand;
  guint8 *values;
  gint64 *gains, *banned_until; /* For each vertex. */
  gint64 cost, clock, restart_at;
};

UcTabu *
uc_tabu_new (const UcFormula *formula)
{
  UcTabu *tabu = g_new0 (UcTabu, 1);
  guint n = uc_formula_n_variables (formula);

  *tabu = (UcTabu){ formula,       uc_graph_new (formula), g_rand_new_with_seed (1),
                    g_malloc0 (n), g_new0 (gint64, n),     g_new0 (gint64, n) };
  return tabu;
}

void
uc_tabu_free (UcTabu *tabu)
{
  uc_graph_free (tabu->graph);
  g_rand_free (tabu->rand);
  g_free (tabu->values);
  g_free (tabu->gains);
  g_free (tabu->banned_until);
  g_free (tabu);
}

/* Starts from the best assignment, shaken up to a random degree after the first time. */
static void
restart (UcTabu *self, const UcAnswer *answer)
{
  guint n = self->graph->n_vertices;
  double share = self->clock > 0 ? g_rand_double_range (self->rand, 0.05, 0.5) : 0;

  for (guint v = 0; v < n; v++)
    self->values[v] = answer->values[v] ^ (g_rand_double (self->rand) < share);
  for (guint v = 0; v < n; v++)
    self->gains[v] = uc_graph_gain (self->graph, self->values, v);
  self->cost = uc_formula_cost (self->formula, self->values);
  self->restart_at = self->clock + (gint64) PATIENCE * n;
}

/* A banned flip is allowed if it gives the best assignment yet. */
static guint
choose (const UcTabu *self, gint64 best_cost)
{
  guint n = self->graph->n_vertices, chosen = g_rand_int_range (self->rand, 0, n);
  gint64 most = G_MININT64;

  for (guint i = 0, v = chosen; i < n; i++, v = v + 1 < n ? v + 1 : 0) {
    if (self->gains[v] > most &&
        (self->banned_until[v] <= self->clock || self->cost - self->gains[v] < best_cost)) {
      most = self->gains[v];
      chosen = v;
    }
  }
  return chosen;
}

static void
flip (UcTabu *self, guint v)
{
  const UcGraph *graph = self->graph;

  self->values[v] ^= 1;
  self->cost -= self->gains[v];
  self->gains[v] = -self->gains[v];
  for (guint i = graph->first[v]; i < graph->first[v + 1]; i++) {
    const UcArc *arc = &graph->arcs[i];
    gint64 change = 2 * (gint64) arc->weight;
    self->gains[uc_variable (arc->to)] +=
        uc_holds (self->values, arc->to) == self->values[v] ? -change : change;
  }
  self->banned_until[v] =
      ++self->clock + g_rand_int_range (self->rand, 1, 3 + graph->n_vertices / 5);
}

void
uc_tabu_run (UcTabu *tabu, UcAnswer *answer, gint64 n_flips, const UcStop *stop)
{
  for (gint64 i = 0; i < n_flips && !uc_answer_is_final (answer); i++) {
    if (i % FLIPS_BETWEEN_CHECKS == 0 && uc_should_stop (stop))
      return;
    if (tabu->clock >= tabu->restart_at)
      restart (tabu, answer);
    flip (tabu, choose (tabu, answer->cost));
    if (tabu->cost >= answer->cost)
      continue;
    for (guint v = 0; v < tabu->graph->n_vertices; v++)
      answer->values[v] = tabu->values[v] == tabu->values[0];
    answer->cost = tabu->cost;
    tabu->restart_at = tabu->clock + (gint64) PATIENCE * tabu->graph->n_vertices;
  }
}
