/* The user's preferences. Where the schema cannot be found, they last only for one run. */
#pragma once

#include <gio/gio.h>

/* Sets a property from a key now, and stores each later change of the property. Other objects do
 * not follow that change, so every window keeps its own state. */
void uc_settings_remember (const char *key, gpointer object, const char *property);

/* The same for the state of an action that has the key's name. */
void uc_settings_remember_action (GActionMap *actions, const char *key);
