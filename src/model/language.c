#include "config.h"

#include "model/language.h"

#include <glib/gi18n.h>
#include <locale.h>

static char *
find_catalogues (void)
{
  /* From a prefix's bin, and from src/FOLDER in a build folder. */
  static const char *const nearby[] = { "../share/locale", "../../po" };
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program ? g_path_get_dirname (program) : NULL;
  for (guint i = 0; folder && i < G_N_ELEMENTS (nearby); i++) {
    g_autofree char *path = g_canonicalize_filename (nearby[i], folder);
    if (g_file_test (path, G_FILE_TEST_IS_DIR))
      return g_steal_pointer (&path);
  }
  return g_strdup (UC_LOCALEDIR);
}

void
uc_language_init (void)
{
  g_autofree char *catalogues = find_catalogues ();
  setlocale (LC_ALL, "");
  /* Scripts often run with no locale, where GLib would print names such as “Zürich” with “?”. */
  if (g_strcmp0 (setlocale (LC_CTYPE, NULL), "C") == 0)
    setlocale (LC_CTYPE, "C.UTF-8");
  bindtextdomain (GETTEXT_PACKAGE, catalogues);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
