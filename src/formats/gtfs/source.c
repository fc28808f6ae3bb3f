#include "formats/gtfs/source.h"

#include "formats/size-limits.h"
#include "formats/text.h"
#include "model/error.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define BLOCK_SIZE ((gsize) 65536)
#define LANDMARK "routes.txt"

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

typedef struct {
  Archive *archive;
  const UcFeedTable *table;
  UcReading *reading;
  guint64 size, done;
} Stream;

gboolean
uc_bytes_are_zip (const void *data, gsize size)
{
  return size >= 4 && (memcmp (data, "PK\3\4", 4) == 0 || memcmp (data, "PK\5\6", 4) == 0);
}

static gboolean
fail_archive (Archive *archive, GError **error)
{
  const char *cause = archive_error_string (archive);
  g_autofree char *valid = g_utf8_make_valid (cause ? cause : "?", -1);
  g_set_error (error, UC_ERROR, UC_ERROR_INVALID,
               _ ("The file is damaged, cut short or unreadable (%s)"), g_strstrip (valid));
  return FALSE;
}

/* Opens the zip archive, or else @plain_file as an archive whose only entry is its content. */
static Archive *
open_archive (const UcFeedSource *source, const char *plain_file, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  if (plain_file)
    archive_read_support_format_raw (archive);
  else
    archive_read_support_format_zip_seekable (archive);
  int status =
      source->path
          ? archive_read_open_filename (archive, plain_file ? plain_file : source->path, BLOCK_SIZE)
          : archive_read_open_memory (archive, g_bytes_get_data (source->bytes, NULL),
                                      g_bytes_get_size (source->bytes));
  return status == ARCHIVE_OK || fail_archive (archive, error) ? g_steal_pointer (&archive) : NULL;
}

/* The name of the next entry, which is empty when it cannot be told; NULL at the end. */
static const char *
next_entry (Archive *archive, guint64 *size, GError **error)
{
  struct archive_entry *entry = NULL;
  int status = archive_read_next_header (archive, &entry);
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
    if (status != ARCHIVE_EOF)
      fail_archive (archive, error);
    return NULL;
  }
  *size = archive_entry_size (entry);
  const char *name = archive_entry_pathname (entry);
  return name ? name : "";
}

static gboolean
find_in_archive (UcFeedSource *source, GError **error)
{
  g_autoptr (Archive) archive = open_archive (source, NULL, error);
  GError *fault = NULL;
  guint64 size = 0;
  for (const char *name; archive && (name = next_entry (archive, &size, &fault));) {
    const char *slash = strrchr (name, '/'), *base = slash ? slash + 1 : name;
    gboolean nearer = !source->folder || (gsize) (base - name) < strlen (source->folder);
    if (nearer && g_ascii_strcasecmp (base, LANDMARK) == 0 && !strstr (name, "__MACOSX/")) {
      g_free (source->folder);
      source->folder = g_strndup (name, base - name);
    }
  }
  if (fault)
    g_propagate_error (error, fault);
  return archive && !fault;
}

/* The regular file in a folder that has this name in any case, or NULL. */
static char *
find_file (const char *folder, const char *wanted)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  for (const char *name; listing && (name = g_dir_read_name (listing));) {
    g_autofree char *path = g_build_filename (folder, name, NULL);
    if (g_ascii_strcasecmp (name, wanted) == 0 && g_file_test (path, G_FILE_TEST_IS_REGULAR))
      return g_steal_pointer (&path);
  }
  return NULL;
}

/* Unpacking often adds a level, so a folder may instead hold exactly one feed. */
static char *
find_on_disk (const char *path)
{
  g_autofree char *landmark = find_file (path, LANDMARK);
  if (landmark)
    return g_strdup (path);
  g_autoptr (GPtrArray) feeds = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GDir) listing = g_dir_open (path, 0, NULL);
  for (const char *name; listing && (name = g_dir_read_name (listing));) {
    g_autofree char *inner = g_build_filename (path, name, NULL);
    g_autofree char *inner_landmark = find_file (inner, LANDMARK);
    if (inner_landmark)
      g_ptr_array_add (feeds, g_steal_pointer (&inner));
  }
  return feeds->len == 1 ? g_strdup (feeds->pdata[0]) : NULL;
}

gboolean
uc_feed_source_open (UcFeedSource *source, GError **error)
{
  source->zipped = !source->path || !g_file_test (source->path, G_FILE_TEST_IS_DIR);
  if (!source->zipped)
    source->folder = find_on_disk (source->path);
  else if (!find_in_archive (source, error))
    return FALSE;
  if (!source->folder)
    g_set_error (
        error, UC_ERROR, UC_ERROR_UNSUPPORTED,
        source->zipped
            ? _ ("The archive is no GTFS feed, since it has no routes.txt; save a spreadsheet as CSV")
            : _ ("The folder is no GTFS feed, since it has no routes.txt"));
  return source->folder != NULL;
}

/* Leaves the archive at the start of the table. Without an error, NULL means that there is none. */
static Archive *
open_table (const UcFeedSource *source, const char *table, guint64 *size, GError **error)
{
  g_autofree char *file = source->zipped ? NULL : find_file (source->folder, table);
  GStatBuf status = { 0 };
  if (!source->zipped && (!file || g_stat (file, &status) != 0 || status.st_size == 0))
    return NULL;
  g_autofree char *wanted = g_strconcat (source->folder, table, NULL);
  g_autoptr (Archive) archive = open_archive (source, file, error);
  for (const char *name; archive && (name = next_entry (archive, size, error));) {
    *size = file ? (guint64) status.st_size : *size;
    if (file || g_ascii_strcasecmp (name, wanted) == 0)
      return uc_check_size (*size, UC_MAX_UNPACKED_SIZE, error) ? g_steal_pointer (&archive) : NULL;
  }
  return NULL;
}

static gsize
fill (gpointer data, const char **block, GError **error)
{
  Stream *stream = data;
  size_t size = 0;
  for (int status = ARCHIVE_OK; size == 0 && status != ARCHIVE_EOF;) {
    la_int64_t offset = 0;
    status = archive_read_data_block (stream->archive, (const void **) block, &size, &offset);
    if (status != ARCHIVE_OK && status != ARCHIVE_EOF)
      return fail_archive (stream->archive, error);
  }
  stream->done += size;
  if (stream->done > stream->size) {
    g_set_error (error, UC_ERROR, UC_ERROR_INVALID, _ ("It holds more than its stated size"));
    return 0;
  }
  const UcFeedTable *table = stream->table;
  double share = (double) stream->done / (double) MAX (stream->size, 1);
  return uc_reading_advance (
             stream->reading,
             table->progress_from + share * (table->progress_to - table->progress_from), error)
             ? size
             : 0;
}

/* Feeds must be UTF-8, but editors save them otherwise. Wide text is converted whole. */
static GBytes *
decode_wide (Stream *stream, UcCsv *csv)
{
  if (!uc_check_size (stream->size, UC_MAX_FILE_SIZE, &csv->error))
    return NULL;
  g_autoptr (GString) all = g_string_new (NULL);
  for (gsize size = csv->end - csv->at; size > 0; size = fill (stream, &csv->at, &csv->error))
    g_string_append_len (all, csv->at, (gssize) size);
  g_autoptr (GBytes) wide = g_bytes_new_static (all->str, all->len);
  gboolean guessed = FALSE;
  g_autoptr (GBytes) text = csv->error ? NULL : uc_text_decode (wide, &guessed, &csv->error);
  return text ? g_bytes_new (g_bytes_get_data (text, NULL), g_bytes_get_size (text)) : NULL;
}

/* Looks at the first block for the encoding and the separator. Returns what the CSV borrows. */
static GBytes *
start_csv (Stream *stream, UcCsv *csv)
{
  const char *block = "";
  gsize size = fill (stream, &block, &csv->error);
  GBytes *decoded = NULL;
  csv->at = size ? block : "";
  csv->end = csv->at + size;
  if (size > 0 && memchr (block, '\0', MIN (size, 4))) {
    decoded = decode_wide (stream, csv);
    size = decoded ? g_bytes_get_size (decoded) : 0;
    csv->at = size ? g_bytes_get_data (decoded, NULL) : "";
    csv->end = csv->at + size;
  } else if (size > 0) {
    csv->fill = fill;
    csv->source = stream;
    csv->at += size >= 3 && memcmp (block, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
  }
  const char *mark = csv->at;
  while (mark < csv->end && *mark != ',' && *mark != ';' && *mark != '\t')
    mark++;
  csv->separator = (char) (mark < csv->end ? *mark : ',');
  return decoded;
}

/* Returns whether the rows can be read. An optional table that is of no use is no error. */
static gboolean
read_header (UcFeedRow *row, const UcFeedTable *table)
{
  gboolean found = uc_csv_next (&row->csv);
  for (guint c = 0; table->columns[c]; c++) {
    row->columns[c] = UC_NONE;
    for (guint field = 0; found && field < row->csv.n_fields; field++)
      if (g_ascii_strcasecmp (g_strstrip ((char *) uc_csv_field (&row->csv, field)),
                              table->columns[c]) == 0)
        row->columns[c] = MIN (row->columns[c], field);
    if (row->columns[c] != UC_NONE || c >= table->n_required)
      continue;
    if (table->optional)
      return FALSE;
    row->csv.line = MAX (row->csv.line, 1);
    uc_csv_fail (&row->csv, _ ("The header lacks the column “%s”"), table->columns[c]);
  }
  return found;
}

static void
give_account (const UcFeedRow *row, const char *table)
{
  UcReading *reading = row->source->reading;
  guint n = row->unknown.n;
  if (n > 0)
    uc_reading_note (reading,
                     ngettext ("Skipped %u row of %s that names an unknown id, on line %u.",
                               "Skipped %u rows of %s that name unknown ids, first on line %u.", n),
                     n, table, row->unknown.first_line);
  n = row->repeated.n;
  if (n > 0)
    uc_reading_note (
        reading,
        ngettext ("Skipped %u row of %s whose id is empty or repeated, on line %u.",
                  "Skipped %u rows of %s whose ids are empty or repeated, first on line %u.", n),
        n, table, row->repeated.first_line);
}

static void
read_rows (Stream *stream, UcFeedRow *row, gpointer data)
{
  const UcFeedTable *table = stream->table;
  g_autoptr (GBytes) decoded = start_csv (stream, &row->csv);
  gboolean usable = read_header (row, table);
  for (guint n_rows = 0; usable && uc_csv_next (&row->csv); n_rows++) {
    if (table->max_rows && n_rows == table->max_rows)
      g_set_error (&row->csv.error, UC_ERROR, UC_ERROR_TOO_LARGE,
                   _ ("It has more rows than the limit of %u"), table->max_rows);
    else
      table->read_row (row, data);
  }
  for (guint c = 0; c < UC_FEED_MAX_COLUMNS; c++)
    g_free (row->decoded[c]);
  row->csv.line = row->doubtful.first_line;
  if (2 * row->doubtful.n > row->n_guessed)
    uc_csv_fail (&row->csv, "%s", row->doubt);
  give_account (row, table->name);
}

gboolean
uc_feed_read_table (UcFeedSource *source, const UcFeedTable *table, gpointer data, GError **error)
{
  UcFeedRow row = { .source = source, .table = table };
  guint64 size = 0;
  g_autoptr (Archive) archive = open_table (source, table->name, &size, &row.csv.error);
  if (archive)
    read_rows (&(Stream){ archive, table, source->reading, size }, &row, data);
  else if (!row.csv.error && !table->optional)
    g_set_error (&row.csv.error, UC_ERROR, UC_ERROR_INVALID,
                 _ ("The feed needs this table, and it is missing or empty"));
  g_prefix_error (&row.csv.error, "%s: ", table->name);
  gboolean done = uc_csv_finish (&row.csv, error);
  uc_csv_clear (&row.csv);
  return done;
}

const char *
uc_feed_text (UcFeedRow *row, guint column)
{
  char *text = (char *) uc_csv_field (&row->csv, row->columns[column]);
  if (!*text || g_utf8_validate (g_strstrip (text), -1, NULL))
    return text;
  const char *doubt = uc_text_doubt_windows_1252 (text, strlen (text));
  if (doubt)
    uc_feed_skip (row, &row->doubtful);
  row->doubt = row->doubt ? row->doubt : doubt;
  row->n_guessed++;
  row->source->guessed_encoding = TRUE;
  g_free (row->decoded[column]);
  return row->decoded[column] = uc_text_from_windows_1252 (text, strlen (text));
}

double
uc_feed_number (UcFeedRow *row, guint column, double limit)
{
  char *text = (char *) uc_feed_text (row, column);
  gsize n_digits = strspn (text, "0123456789");
  double number = NAN;
  if (!*text)
    return NAN;
  if (!text[n_digits] && n_digits < 10)
    number = (double) g_ascii_strtoull (text, NULL, 10);
  else if (!uc_text_to_number (g_strdelimit (text, ",", '.'), &number))
    number = NAN;
  if (fabs (number) <= limit)
    return number;
  uc_csv_fail (&row->csv, _ ("“%s” in the column “%s” is not a number from %.10g to %.10g"), text,
               row->table->columns[column], -limit, limit);
  return NAN;
}
