/* The terms of a formula as a signed graph: a vertex for each variable, an edge for each term. */
#pragma once

#include "solve/sat/formula.h"

/* It costs `weight` unless the arc's own vertex has the value of the literal `to`. */
typedef struct {
  UcLiteral to;
  guint weight;
} UcArc;

/* Vertex 0 is the constant, which stands for both of the paper's b and t. */
typedef struct {
  guint n_vertices;
  guint *first; /* For each vertex, and one more: where its arcs start. */
  UcArc *arcs;
} UcGraph;

UcGraph *uc_graph_new (const UcFormula *formula);
void uc_graph_free (UcGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcGraph, uc_graph_free)

/* What it would save to flip one vertex. */
gint64 uc_graph_gain (const UcGraph *graph, const guint8 *values, guint vertex);

/* Sets @values to satisfy every edge among the vertices from @lowest up, and returns NULL. If that
 * cannot be, returns the vertices of an *odd* cycle: one whose edges contradict each other. */
GArray *uc_graph_colour (const UcGraph *graph, guint lowest, guint8 *values);
