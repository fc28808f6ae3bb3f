#include "model/error.h"

GQuark
uc_error_quark (void)
{
  return g_quark_from_static_string ("uc-error-quark");
}

gboolean
uc_refuse (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error,
                     g_error_new_valist (UC_ERROR, UC_ERROR_NOT_APPLICABLE, format, arguments));
  va_end (arguments);
  return FALSE;
}
