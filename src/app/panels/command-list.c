#include "app/panels/command-list.h"

#include "edit/commands.h"

struct _UcCommandList {
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE (UcCommandList, uc_command_list, GTK_TYPE_BOX)

static void
uc_command_list_class_init (UcCommandListClass *klass)
{
}

static void
uc_command_list_init (UcCommandList *self)
{
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
  for (UcCommand command = UC_COMMAND_ALIGN_ROW; command < UC_N_COMMANDS; command++) {
    if (command == UC_COMMAND_UNPIN_ALL)
      continue;
    g_autofree char *action = g_strconcat ("win.", uc_command_get_name (command), NULL);
    GtkWidget *button = gtk_button_new_with_label (uc_command_get_label (command));

    g_object_set (gtk_button_get_child (GTK_BUTTON (button)), "wrap", TRUE, NULL);
    g_object_set (button, "action-name", action, "focus-on-click", FALSE, NULL);
    g_object_bind_property (button, "sensitive", button, "visible", G_BINDING_SYNC_CREATE);
    gtk_box_append (GTK_BOX (self), button);
  }
}
