/* Whatever goes through the file chooser. */
#include "app/desktop.h"
#include "app/samples.h"
#include "app/session.h"
#include "app/wait.h"

#include <glib/gstdio.h>

static void
save_as (const char *path)
{
  uc_session_enter_dialog ("Save the Map");
  uc_desktop_do ("key ctrl+a type '%s'", path);
  uc_session_answer ("Save the Map", "key Return");
}

static void
test_failed_save_offers_another_place (void)
{
  g_autofree char *folder = uc_desktop_path ("gone"), *rescue = uc_desktop_path ("rescue.metro");
  g_mkdir (folder, 0700);
  g_autofree char *path = uc_sample_write ("gone/map.metro");
  UcWindow *window = uc_session_open (path);

  uc_session_edit (window);
  g_unlink (path);
  g_rmdir (folder);
  uc_desktop_do ("key ctrl+s");
  uc_session_answer ("Could Not Save", "key Return");
  g_assert_true (uc_session_is_modified (window));
  save_as (rescue);
  uc_wait_until (!uc_session_is_modified (window));
  g_assert_cmpuint (uc_sample_count_crossings (rescue), ==, 1);
  uc_session_close (window);
}

static void
test_import_is_never_overwritten (void)
{
  const char *table = "line,station,x,y\nA,a,0,0\nA,b,100,0\n";
  g_autofree char *path = uc_desktop_path ("stops.csv"), *own = uc_desktop_path ("stops.metro");

  g_assert_true (g_file_set_contents (path, table, -1, NULL));
  UcWindow *window = uc_session_open (path);
  uc_desktop_do ("key ctrl+s");
  uc_session_answer ("Save the Map", "key Return");
  uc_wait_until (uc_sample_count_stations (own) == 2);
  uc_sample_expect_text (path, table);
  uc_session_close (window);
}

int
main (int argc, char **argv)
{
  uc_session_start ();
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/chooser/failed-save-offers-another-place",
                   test_failed_save_offers_another_place);
  g_test_add_func ("/chooser/import-is-never-overwritten", test_import_is_never_overwritten);

  int status = g_test_run ();
  uc_session_stop ();
  return status;
}
