/* A libFuzzer target, built once for each reader. build-aux/fuzz runs it.
 *
 * Whatever is read must survive a save and both exports; whatever is not must get a message. */
#include "samples.h"

int LLVMFuzzerTestOneInput (const guint8 *data, gsize size);

#ifndef FUZZ_FORMAT
#define FUZZ_FORMAT UC_FORMAT_METRO
#endif

/* Mutations would seldom get past an archive's checksums, so a feed's tables come as text. */
#ifndef FUZZ_ZIPS_INPUT
#define FUZZ_ZIPS_INPUT FALSE
#endif

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  static const char *const all_modes[] = { "all", NULL };
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  g_autoptr (GBytes) bytes = FUZZ_ZIPS_INPUT ? uc_zip_sections ((const char *) data, size, FALSE)
                                             : g_bytes_new (data, size);
  UcReadOptions options = { .modes = size % 2 ? all_modes : NULL };
  g_autoptr (GError) error = NULL;
  g_autoptr (UcImport) import = uc_read_bytes (bytes, "input", &options, NULL, &error);
  if (!import) {
    g_assert_true (error && g_utf8_validate (error->message, -1, NULL));
    return 0;
  }
  /* What has turned into another format is for that one's fuzzer, and stays out of the corpus. */
  if (import->format != FUZZ_FORMAT)
    return -1;
  uc_assert_survives (import->map);
  return 0;
}
