/* The table of methods, which feeds the solver menu and --method. */
#pragma once

#include "solve/solve.h"

typedef struct UcSearch UcSearch;

struct UcMethod {
  const char *name;    /* As on the command line. */
  const char *title;   /* For menus; pass it through gettext. */
  const char *summary; /* One sentence; pass it through gettext. */

  /* Fails with UC_ERROR_NOT_APPLICABLE, naming the condition and the place. NULL: always applies.
   */
  gboolean (*applies) (const UcNetwork *network, UcVariant variant, GError **error);

  /* Offers its layouts and bounds to the search. */
  void (*run) (UcSearch *search);
};

/* The first is `auto`. */
const UcMethod *uc_methods (guint *n_methods);
const UcMethod *uc_method_find (const char *name);

/* May take as long as reading the whole network, so the window asks on its solver thread. */
gboolean uc_method_applies (const UcMethod *method, const UcNetwork *network, UcVariant variant,
                            GError **error);
