#include "formats/write.h"

#include "formats/metro.h"
#include "formats/writers.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define MAX_LINKS 40

GBytes *
uc_write_bytes (const UcMap *map, UcFormat format)
{
  if (format == UC_FORMAT_LINE_GRAPH)
    return uc_line_graph_write (map);
  if (format == UC_FORMAT_TABLE)
    return uc_table_write (map);
  g_assert (format == UC_FORMAT_METRO);
  return uc_metro_write (map);
}

/* The file that a chain of symbolic links leads to, which need not exist yet. */
static char *
follow_links (const char *path)
{
  char *target = g_strdup (path);
  for (guint i = 0; i < MAX_LINKS; i++) {
    g_autofree char *link = g_file_read_link (target, NULL);
    if (!link)
      break;
    g_autofree char *folder = g_path_get_dirname (target);
    g_free (target);
    target =
        g_path_is_absolute (link) ? g_steal_pointer (&link) : g_build_filename (folder, link, NULL);
  }
  return target;
}

/* These return 0 or an errno. This one closes the descriptor. */
static int
write_all (int descriptor, GBytes *bytes, gboolean sync)
{
  gsize size = 0;
  const char *data = g_bytes_get_data (bytes, &size);
  int fault = 0;
  for (gsize done = 0; done < size && !fault;) {
    gssize written = write (descriptor, data + done, size - done);
    if (written >= 0)
      done += written;
    else if (errno != EINTR)
      fault = errno;
  }
  if (!fault && sync && fsync (descriptor) != 0 && errno != EINVAL)
    fault = errno;
  return close (descriptor) != 0 && !fault ? errno : fault;
}

/* GLib's own ways fall short: g_file_replace() overwrites in place in a read-only folder, and
 * g_file_set_contents() loses permissions and blames its temporary file in messages. */
static int
replace (GBytes *bytes, const char *path, const GStatBuf *old)
{
  g_autofree char *target = follow_links (path);
  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *temporary = g_build_filename (folder, ".uncross-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
  if (descriptor < 0)
    return errno;
  if (old) {
    /* Either may be denied, or mean nothing on this file system; the content matters more. */
    G_GNUC_UNUSED int denied = fchown (descriptor, old->st_uid, old->st_gid);
    fchmod (descriptor, old->st_mode & 0777);
  }
  int fault = write_all (descriptor, bytes, TRUE);
  if (!fault && g_rename (temporary, target) != 0)
    fault = errno;
  if (fault)
    g_unlink (temporary);
  return fault;
}

static int
save (GBytes *bytes, const char *path)
{
  GStatBuf old;
  if (g_stat (path, &old) != 0)
    return errno == ENOENT ? replace (bytes, path, NULL) : errno;
  if (S_ISREG (old.st_mode))
    return g_access (path, W_OK) == 0 ? replace (bytes, path, &old) : errno;
  /* A pipe or a device is there to be written to, not replaced. */
  int descriptor = g_open (path, O_WRONLY | O_CLOEXEC, 0);
  return descriptor < 0 ? errno : write_all (descriptor, bytes, FALSE);
}

gboolean
uc_save_bytes (GBytes *bytes, const char *path, GError **error)
{
  int fault = save (bytes, path);
  if (fault) {
    g_autofree char *name = g_filename_display_name (path);
    g_set_error (error, G_IO_ERROR, g_io_error_from_errno (fault), _ ("Cannot write “%s”: %s"),
                 name, g_strerror (fault));
  }
  return !fault;
}

gboolean
uc_save_map (const UcMap *map, UcFormat format, const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = uc_write_bytes (map, format);
  return uc_save_bytes (bytes, path, error);
}
