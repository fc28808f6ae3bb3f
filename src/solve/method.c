#include "solve/methods/methods.h"

#include <glib/gi18n.h>

static const UcMethod methods[] = {
  { "auto", N_ ("Automatic"), N_ ("Answers at once, then proves the optimum by the fastest way."),
    NULL, uc_auto_run },
  { "exact", N_ ("Exact"), N_ ("Proves the optimum of any map, by core-guided MaxSAT."), NULL,
    uc_exact_run },
  { "insertion", N_ ("Insertion"),
    N_ ("Inserts each line by a shortest path. Quick, but not always optimal."), NULL,
    uc_insertion_run },
};

const UcMethod *
uc_methods (guint *n_methods)
{
  *n_methods = G_N_ELEMENTS (methods);
  return methods;
}

const UcMethod *
uc_method_find (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++)
    if (g_strcmp0 (methods[i].name, name) == 0)
      return &methods[i];
  return NULL;
}

gboolean
uc_method_applies (const UcMethod *method, const UcNetwork *network, UcVariant variant,
                   GError **error)
{
  return !method->applies || method->applies (network, variant, error);
}
