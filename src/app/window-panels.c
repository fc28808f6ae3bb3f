/* Puts the sidebar and the solver menu into a window, and opens its dialogs. */
#include "app/window-private.h"
#include "draw/export.h"

#include <glib/gi18n.h>

typedef struct {
  UcScene *scene;
  UcExportOptions options;
  GFile *file;
} Export;

void
uc_window_add_panels (UcWindow *self)
{
}

void
uc_window_import_feed (UcWindow *self, GFile *feed)
{
  uc_window_load (self, feed, NULL);
}

static void
free_export (gpointer data)
{
  Export *export = data;

  uc_scene_unref (export->scene);
  g_object_unref (export->file);
  g_free (export);
}

static void
export_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Export *export = data;
  GError *error = NULL;

  if (uc_export_to_file (export->scene, &export->options, export->file, cancellable, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_exported (GObject *window, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error))
    uc_window_show_error (UC_WINDOW (window), _ ("Could Not Export"), error->message);
}

static void
export_to (UcWindow *self, GFile *file)
{
  if (!file)
    return;
  g_autoptr (GTask) task = g_task_new (self, NULL, on_exported, NULL);
  g_autofree char *name = g_file_get_basename (file);
  Export export = { uc_scene_ref (uc_document_get_scene (self->document)),
                    { .highlights = uc_canvas_get_highlights (self->canvas) },
                    g_object_ref (file) };

  uc_export_format_from_path (name, &export.options.format);
  g_task_set_task_data (task, g_memdup2 (&export, sizeof export), free_export);
  g_task_run_in_thread (task, export_in_thread);
}

void
uc_window_export (UcWindow *self)
{
  GtkFileChooser *chooser =
      uc_window_new_chooser (self, _ ("Export"), GTK_FILE_CHOOSER_ACTION_SAVE);
  g_autofree char *name = uc_document_suggest_name (self->document, "svg");

  gtk_file_chooser_set_current_name (chooser, name);
  uc_window_choose (self, chooser, export_to);
}
