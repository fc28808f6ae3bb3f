#include "model/error.h"

GQuark
uc_error_quark (void)
{
  return g_quark_from_static_string ("uc-error-quark");
}
