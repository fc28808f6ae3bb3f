/* What the commands write: results, and messages. */
#include "cli/command.h"
#include "formats/write.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

static gboolean
write_standard_output (const void *data, gsize size, GError **error)
{
  if (fwrite (data, 1, size, stdout) == size && fflush (stdout) == 0)
    return TRUE;
  int fault = errno;
  g_set_error (error, G_IO_ERROR, g_io_error_from_errno (fault),
               _ ("Cannot write to standard output: %s"), g_strerror (fault));
  return FALSE;
}

gboolean
uc_output_bytes (GBytes *bytes, const char *path, GError **error)
{
  if (g_str_equal (path, "-"))
    return write_standard_output (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error);
  return uc_save_bytes (bytes, path, error);
}

gboolean
uc_output_text (const char *text, GError **error)
{
  return write_standard_output (text, strlen (text), error);
}

char *
uc_blank_controls (char *text)
{
  for (char *at = text; *at; at++)
    if (g_ascii_iscntrl (*at))
      *at = ' ';
  return text;
}

G_GNUC_PRINTF (1, 0)
static void
print_message (const char *format, va_list arguments)
{
  g_autofree char *raw = g_strdup_vprintf (format, arguments);
  g_autofree char *message = g_utf8_make_valid (raw, -1);
  g_printerr ("uncross-cli: %s\n", uc_blank_controls (message));
}

void
uc_remark (const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  print_message (format, arguments);
  va_end (arguments);
}

UcExit
uc_fail (const GError *error)
{
  uc_remark ("%s", error->message);
  return UC_EXIT_FAILED;
}

UcExit
uc_fail_usage (const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  print_message (format, arguments);
  va_end (arguments);
  g_printerr (_ ("Try “%s --help”.\n"), g_get_prgname () ? g_get_prgname () : "uncross-cli");
  return UC_EXIT_USAGE;
}
