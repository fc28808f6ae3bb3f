/* What the commands of uncross-cli share: options, input, output and failure.
 *
 *   UcExit uc_command_frob (char **arguments) {
 *     g_auto (UcInput) input = { 0 };
 *     UcExit status = uc_input_parse (&input, &usage, arguments);
 *     ...check the command's own options, with uc_fail_usage()...
 *     if (!uc_input_read (&input, &error)) return uc_fail (error);
 */
#pragma once

#include "formats/read.h"

typedef enum {
  UC_EXIT_DONE,
  UC_EXIT_FAILED, /* Bad input, or a method that does not apply. */
  UC_EXIT_USAGE,
} UcExit;

/* The commands, each with a row in main.c. @arguments starts with the command's name. */
UcExit uc_command_solve (char **arguments);
UcExit uc_command_render (char **arguments);
UcExit uc_command_explain (char **arguments);
UcExit uc_command_convert (char **arguments);
UcExit uc_command_routes (char **arguments);

typedef struct {
  const char *summary;         /* For --help; marked with N_(), as are the entries' texts. */
  const GOptionEntry *entries; /* The command's own options. */
  gboolean reads_map;          /* Adds --variant, --modes, --routes and --quiet. */
} UcUsage;

/* The FILE of a command line, and how to read it. */
typedef struct {
  char *path;
  char *name; /* What messages call it. */
  char **modes, **routes;
  gboolean quiet, has_variant;
  UcVariant variant;
  UcImport *import;
  UcMap *map; /* Once read, with --variant applied. It belongs to `import`. */
} UcInput;

/* Parses the options and FILE. Reports bad usage itself. */
UcExit uc_input_parse (UcInput *input, const UcUsage *usage, char **arguments);

/* Reads FILE, and prints the account of an import on standard error. */
gboolean uc_input_read (UcInput *input, GError **error);

void uc_input_clear (UcInput *input);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (UcInput, uc_input_clear)

/* Replaces the file at @path all at once or not at all; "-" is standard output. */
gboolean uc_output_bytes (GBytes *bytes, const char *path, GError **error);

/* Writes UTF-8 text to standard output whatever the locale, as JSON needs. For JSON text itself,
 * see formats/json-write.h. */
gboolean uc_output_text (const char *text, GError **error);

/* Text from files must not steer the terminal. Changes @text in place, and returns it. */
char *uc_blank_controls (char *text);

/* These print a message on standard error. The first two return their exit status. */
UcExit uc_fail (const GError *error);
UcExit uc_fail_usage (const char *format, ...) G_GNUC_PRINTF (1, 2);
void uc_remark (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Reads a finite number, with a decimal point in every locale. Give such options as strings. */
gboolean uc_option_number (const char *text, double *number);
