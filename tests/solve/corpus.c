#include "corpus.h"

#include "formats/read.h"

static void
clear_row (gpointer data)
{
  UcCorpusRow *row = data;
  g_free (row->name);
  uc_map_unref (row->map);
}

static void
add_row (GArray *rows, const char *folder, const char *text)
{
  g_auto (GStrv) fields = g_strsplit (text, "\t", -1);
  g_autoptr (GError) error = NULL;
  UcCorpusRow row = { 0 };

  if (g_strv_length (fields) < 4 || !uc_variant_from_string (fields[1], &row.variant))
    return;
  g_autofree char *path = g_build_filename (folder, fields[0], NULL);
  g_autoptr (UcImport) import = uc_read_path (path, NULL, NULL, &error);
  g_assert_no_error (error);
  row.name = g_strdup (fields[0]);
  row.map = uc_map_ref (import->map);
  row.optimum.station_crossings = g_ascii_strtoull (fields[2], NULL, 10);
  row.optimum.crossings = g_ascii_strtoull (fields[3], NULL, 10);
  g_array_append_val (rows, row);
}

GArray *
uc_corpus_load (void)
{
  const char *folder = g_getenv ("UNCROSS_MAPS");
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;

  if (!folder)
    return NULL;
  g_autofree char *path = g_build_filename (folder, "expected.tsv", NULL);
  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);

  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (UcCorpusRow));
  g_array_set_clear_func (rows, clear_row);
  for (char **line = lines; *line; line++)
    add_row (rows, folder, *line);
  g_assert_cmpuint (rows->len, >, 0);
  return rows;
}
