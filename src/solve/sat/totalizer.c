#include "solve/sat/totalizer.h"

typedef struct {
  guint n_inputs, n_outputs;
  int *outputs; /* outputs[i] follows from more than i true inputs. */
} Node;

/* The inputs come first; node n_inputs + i sums nodes 2i and 2i + 1, and the last is the root. */
struct UcTotalizer {
  guint n_inputs, n_nodes;
  Node nodes[];
};

UcTotalizer *
uc_totalizer_new (const int *inputs, guint n_inputs)
{
  guint n_nodes = 2 * n_inputs - 1;
  UcTotalizer *totalizer = g_malloc0 (sizeof *totalizer + n_nodes * sizeof (Node));
  Node *nodes = totalizer->nodes;

  totalizer->n_inputs = n_inputs;
  totalizer->n_nodes = n_nodes;
  for (guint i = 0; i < n_inputs; i++)
    nodes[i] = (Node){ 1, 1, g_memdup2 (&inputs[i], sizeof *inputs) };
  for (guint i = 0; n_inputs + i < n_nodes; i++)
    nodes[n_inputs + i].n_inputs = nodes[2 * i].n_inputs + nodes[2 * i + 1].n_inputs;
  return totalizer;
}

void
uc_totalizer_free (UcTotalizer *totalizer)
{
  for (guint i = 0; i < totalizer->n_nodes; i++)
    g_free (totalizer->nodes[i].outputs);
  g_free (totalizer);
}

static void
add_output (Node *node, const Node *left, const Node *right, CCaDiCaL *solver, int output)
{
  guint count = ++node->n_outputs;

  node->outputs = g_renew (int, node->outputs, count);
  node->outputs[count - 1] = output;
  for (guint i = 0; i <= MIN (count, left->n_outputs); i++) {
    if (count - i > right->n_outputs)
      continue;
    if (i > 0)
      ccadical_add (solver, -left->outputs[i - 1]);
    if (i < count)
      ccadical_add (solver, -right->outputs[count - i - 1]);
    ccadical_add (solver, output);
    ccadical_add (solver, 0);
  }
}

int
uc_totalizer_at_least (UcTotalizer *totalizer, guint count, CCaDiCaL *solver, int *last_variable)
{
  Node *nodes = totalizer->nodes;

  if (count > totalizer->n_inputs)
    return 0;
  for (guint i = 0; totalizer->n_inputs + i < totalizer->n_nodes; i++) {
    Node *node = &nodes[totalizer->n_inputs + i];
    while (node->n_outputs < MIN (count, node->n_inputs))
      add_output (node, &nodes[2 * i], &nodes[2 * i + 1], solver, ++*last_variable);
  }
  return nodes[totalizer->n_nodes - 1].outputs[count - 1];
}
