/* Puts the sidebar and the solver menu into a window, and opens its dialogs. */
#include "app/panels/export-dialog.h"
#include "app/panels/feed-dialog.h"
#include "app/panels/sidebar.h"
#include "app/panels/solver-menu.h"
#include "app/window-private.h"

#define EXPORT_DIALOG "export-dialog"

void
uc_window_add_panels (UcWindow *self)
{
  GtkWidget *sidebar = g_object_new (UC_TYPE_SIDEBAR, NULL);
  g_autoptr (GSimpleAction) find = g_simple_action_new ("find", NULL);

  adw_bin_set_child (self->sidebar_slot, sidebar);
  adw_bin_set_child (self->solver_slot,
                     uc_solver_menu_new (uc_document_get_solver (self->document)));
  g_signal_connect_object (find, "activate", G_CALLBACK (uc_sidebar_start_search), sidebar,
                           G_CONNECT_SWAPPED);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (find));
}

void
uc_window_import_feed (UcWindow *self, GFile *feed)
{
  gtk_window_present (uc_feed_dialog_new (self, feed));
}

/* The dialog is kept for its settings, and is destroyed with the window. */
void
uc_window_export (UcWindow *self)
{
  if (!g_object_get_data (G_OBJECT (self), EXPORT_DIALOG))
    g_object_set_data (G_OBJECT (self), EXPORT_DIALOG, uc_export_dialog_new (self));
  uc_canvas_finish_typing (self->canvas);
  gtk_window_present (g_object_get_data (G_OBJECT (self), EXPORT_DIALOG));
}
