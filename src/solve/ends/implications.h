/* 2SAT by the strong components of the implication graph. */
#pragma once

#include "solve/ends/graph.h"

/* Sets @values to satisfy every edge, if that is possible. Linear time. */
gboolean uc_graph_satisfy (const UcGraph *graph, guint8 *values);
