#include "config.h"

#include "app/settings.h"

static GSettingsSchema *
find_schema_beside_program (const char *relative_folder)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program ? g_path_get_dirname (program) : NULL;
  g_autofree char *path = folder ? g_build_filename (folder, relative_folder, NULL) : NULL;
  g_autoptr (GSettingsSchemaSource) source =
      path ? g_settings_schema_source_new_from_directory (path, NULL, FALSE, NULL) : NULL;

  return source ? g_settings_schema_source_lookup (source, UC_APP_ID, FALSE) : NULL;
}

/* The build folder and the program's own prefix come before a version installed elsewhere. */
static GSettings *
open_settings (void)
{
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchema) schema = find_schema_beside_program ("../../data");

  if (!schema)
    schema = find_schema_beside_program ("../share/glib-2.0/schemas");
  if (!schema && system)
    schema = g_settings_schema_source_lookup (system, UC_APP_ID, TRUE);
  return schema ? g_settings_new_full (schema, NULL, NULL) : NULL;
}

static GSettings *
get_settings (void)
{
  static GSettings *settings;

  if (!settings)
    settings = open_settings ();
  return settings;
}

void
uc_settings_remember (const char *key, gpointer object, const char *property)
{
  if (get_settings ())
    g_settings_bind (get_settings (), key, object, property,
                     G_SETTINGS_BIND_GET | G_SETTINGS_BIND_SET | G_SETTINGS_BIND_GET_NO_CHANGES |
                         G_SETTINGS_BIND_NO_SENSITIVITY);
}

static void
store_state (GAction *action)
{
  g_autoptr (GVariant) state = g_action_get_state (action);
  g_settings_set_value (get_settings (), g_action_get_name (action), state);
}

void
uc_settings_remember_action (GActionMap *actions, const char *key)
{
  GAction *action = g_action_map_lookup_action (actions, key);

  if (!get_settings ())
    return;
  g_autoptr (GVariant) state = g_settings_get_value (get_settings (), key);
  g_action_change_state (action, state);
  g_signal_connect (action, "notify::state", G_CALLBACK (store_state), NULL);
}
