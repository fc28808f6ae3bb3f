/* The test of Aspvall, Plass and Tarjan, with Kosaraju's two searches for the components. */
#include "solve/ends/implications.h"

#include "model/indices.h"

typedef struct {
  UcLiteral literal;
  guint arc;
} Frame;

typedef struct {
  const UcGraph *graph;
  Frame *stack;
  GArray *finished;
} Walk;

/* What a literal implies by one arc, or UC_NONE. A unit clause makes its negation imply it. */
static UcLiteral
implied (UcLiteral literal, const UcArc *arc)
{
  UcLiteral to = arc->to ^ (literal & 1);
  return to == UC_TRUE ? UC_NONE : to == UC_FALSE ? uc_not (literal) : to;
}

/* Gives @label to the unlabelled literals that @root reaches. Negating every literal reverses
 * every implication, so @backwards needs no second graph. */
static void
explore (const Walk *walk, UcLiteral root, guint backwards, guint *labels, guint label)
{
  const UcGraph *graph = walk->graph;
  guint depth = 0;

  for (UcLiteral next = root;;) {
    if (next != UC_NONE && labels[next] == UC_NONE) {
      labels[next] = label;
      walk->stack[depth++] = (Frame){ next, graph->first[uc_variable (next)] };
    }
    if (depth == 0)
      return;
    Frame *top = &walk->stack[depth - 1];
    if (top->arc == graph->first[uc_variable (top->literal) + 1]) {
      uc_indices_add (walk->finished, top->literal);
      depth--;
      next = UC_NONE;
    } else {
      next = implied (top->literal ^ backwards, &graph->arcs[top->arc++]);
      next = next == UC_NONE ? next : next ^ backwards;
    }
  }
}

gboolean
uc_graph_satisfy (const UcGraph *graph, guint8 *values)
{
  guint n_literals = 2 * graph->n_vertices;
  g_autofree guint *seen = uc_indices_new_unset (n_literals);
  g_autofree guint *component = uc_indices_new_unset (n_literals);
  g_autofree Frame *stack = g_new0 (Frame, n_literals);
  g_autoptr (GArray) finished = uc_indices_new ();
  const Walk walk = { graph, stack, finished };

  for (UcLiteral literal = 2; literal < n_literals; literal++)
    explore (&walk, literal, FALSE, seen, 0);
  /* The components come in topological order. */
  for (guint n = finished->len, i = 0; i < n; i++)
    explore (&walk, uc_indices_get (finished, n - 1 - i), TRUE, component, i);
  values[0] = TRUE;
  for (guint v = 1; v < graph->n_vertices; v++) {
    if (component[2 * v] == component[2 * v + 1])
      return FALSE;
    values[v] = component[2 * v] > component[2 * v + 1];
  }
  return TRUE;
}
