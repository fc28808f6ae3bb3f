/* The proved optimum of a map, in one call. */
#pragma once

#include "solve/method.h"

/* UC_NONE if the method does not apply. */
static inline guint
uc_fewest_crossings (const UcMap *map, UcVariant variant, const char *method)
{
  g_autoptr (UcNetwork) network = uc_network_new (map);
  UcSolveOptions options = { variant, uc_method_find (method), .untidy = TRUE };
  g_autoptr (UcSolution) solution = uc_solve (network, &options, NULL, NULL);

  g_assert_true (!solution || solution->optimal);
  return solution ? solution->count.crossings : UC_NONE;
}
