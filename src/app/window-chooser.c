/* A window's one file chooser. */
#include "app/window-private.h"

GtkFileChooser *
uc_window_new_chooser (UcWindow *self, const char *title, GtkFileChooserAction action)
{
  GtkFileChooser *chooser =
      GTK_FILE_CHOOSER (gtk_file_chooser_native_new (title, GTK_WINDOW (self), action, NULL, NULL));
  const char *path = uc_origin_get_source (uc_document_get_origin (self->document));

  if (path) {
    g_autofree char *folder_path = g_path_get_dirname (path);
    g_autoptr (GFile) folder = g_file_new_for_path (folder_path);
    gtk_file_chooser_set_current_folder (chooser, folder, NULL);
  }
  return chooser;
}

static void
on_response (UcWindow *self, int response)
{
  g_autoptr (GtkNativeDialog) chooser = g_steal_pointer (&self->chooser);
  g_autoptr (GListModel) files = response == GTK_RESPONSE_ACCEPT
                                     ? gtk_file_chooser_get_files (GTK_FILE_CHOOSER (chooser))
                                     : NULL;
  guint n_files = files ? g_list_model_get_n_items (files) : 0;
  UcFileChosen chosen = self->chosen;

  gtk_native_dialog_destroy (chooser);
  if (n_files == 0)
    chosen (self, NULL);
  for (guint i = 0; i < n_files; i++) {
    g_autoptr (GFile) file = g_list_model_get_item (files, i);
    chosen (self, file);
  }
}

void
uc_window_choose (UcWindow *self, GtkFileChooser *chooser, UcFileChosen chosen)
{
  if (self->chooser) {
    g_object_unref (chooser);
    chosen (self, NULL);
    return;
  }
  self->chooser = GTK_NATIVE_DIALOG (chooser);
  self->chosen = chosen;
  g_signal_connect_swapped (chooser, "response", G_CALLBACK (on_response), self);
  gtk_native_dialog_set_modal (self->chooser, TRUE);
  gtk_native_dialog_show (self->chooser);
}
