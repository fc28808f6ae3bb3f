#include "app/edit-menu.h"

#include "edit/commands.h"

#include <glib/gi18n.h>

static GMenu *
add_section (GMenu *menu)
{
  g_autoptr (GMenu) section = g_menu_new ();

  g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
  return section;
}

static void
add_command (GMenu *section, UcCommand command)
{
  g_autofree char *action = g_strconcat ("win.", uc_command_get_name (command), NULL);
  g_autoptr (GMenuItem) item = g_menu_item_new (uc_command_get_label (command), action);

  g_menu_item_set_attribute (item, "hidden-when", "s", "action-disabled");
  g_menu_append_item (section, item);
}

GMenuModel *
uc_edit_menu_new (void)
{
  GMenu *menu = g_menu_new ();
  GMenu *section = add_section (menu);

  for (UcCommand command = UC_COMMAND_RENAME; command < UC_N_COMMANDS; command++)
    add_command (section, command);

  section = add_section (menu);
  g_menu_append (section, _ ("Cu_t"), "win.cut");
  g_menu_append (section, _ ("_Copy"), "win.copy");
  g_menu_append (section, _ ("_Paste"), "win.paste");
  add_command (section, UC_COMMAND_DUPLICATE);
  add_command (section, UC_COMMAND_DELETE);
  add_command (add_section (menu), UC_COMMAND_SELECT_ALL);
  return G_MENU_MODEL (menu);
}
