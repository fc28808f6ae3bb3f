#include "solve/ends/graph.h"

#include "model/indices.h"

UcGraph *
uc_graph_new (const UcFormula *formula)
{
  UcGraph *graph = g_new0 (UcGraph, 1);
  guint n = graph->n_vertices = uc_formula_n_variables (formula);
  guint *first = graph->first = g_new0 (guint, n + 1);

  graph->arcs = g_new0 (UcArc, 2 * formula->terms->len + 1);
  for (guint t = 0; t < formula->terms->len; t++) {
    first[uc_variable (uc_formula_term (formula, t)->a)]++;
    first[uc_variable (uc_formula_term (formula, t)->b)]++;
  }
  for (guint v = 0; v < n; v++)
    first[v + 1] += first[v];
  for (guint t = 0; t < formula->terms->len; t++) {
    const UcTerm *term = uc_formula_term (formula, t);
    graph->arcs[--first[uc_variable (term->a)]] = (UcArc){ term->b ^ (term->a & 1), term->weight };
    graph->arcs[--first[uc_variable (term->b)]] = (UcArc){ term->a ^ (term->b & 1), term->weight };
  }
  return graph;
}

void
uc_graph_free (UcGraph *graph)
{
  g_free (graph->first);
  g_free (graph->arcs);
  g_free (graph);
}

gint64
uc_graph_gain (const UcGraph *graph, const guint8 *values, guint vertex)
{
  gint64 gain = 0;

  for (guint i = graph->first[vertex]; i < graph->first[vertex + 1]; i++) {
    gint64 weight = graph->arcs[i].weight;
    gain += uc_holds (values, graph->arcs[i].to) == values[vertex] ? -weight : weight;
  }
  return gain;
}

/* The cycle that an edge closes in a breadth-first tree, where @b is no higher than @a. */
static GArray *
close_cycle (const guint *parent, guint a, guint b)
{
  GArray *cycle = uc_indices_new ();

  for (; a != b; a = parent[a]) {
    uc_indices_add (cycle, b);
    b = parent[b];
    if (a == b)
      break;
    g_array_prepend_val (cycle, a);
  }
  return g_array_prepend_val (cycle, a);
}

GArray *
uc_graph_colour (const UcGraph *graph, guint lowest, guint8 *values)
{
  g_autofree guint *parent = uc_indices_new_unset (graph->n_vertices);
  g_autofree guint *queue = g_new0 (guint, graph->n_vertices);

  values[0] = TRUE;
  for (guint root = lowest; root < graph->n_vertices; root++) {
    if (parent[root] != UC_NONE)
      continue;
    parent[root] = queue[0] = root;
    values[root] = TRUE;
    for (guint head = 0, tail = 1; head < tail; head++) {
      guint v = queue[head];
      for (guint i = graph->first[v]; i < graph->first[v + 1]; i++) {
        UcLiteral to = graph->arcs[i].to;
        guint w = uc_variable (to);
        if (w >= lowest && parent[w] == UC_NONE) {
          parent[w] = v;
          values[w] = values[v] ^ (to & 1);
          queue[tail++] = w;
        } else if (w >= lowest && uc_holds (values, to) != values[v]) {
          return close_cycle (parent, v, w);
        }
      }
    }
  }
  return NULL;
}
