/* A screen of the test's own, with a real pointer and keyboard, and an empty home folder. */
#pragma once

#include <gio/gio.h>

/* Points this process's environment at a new home folder. Call it before any thread exists. */
void uc_desktop_move_in (void);

/* The same, and at a new Xvfb. */
void uc_desktop_start (void);

/* Undoes either. */
void uc_desktop_stop (void);

/* The process of that Xvfb. */
GPid uc_desktop_get_server (void);

/* A path in the home folder. */
char *uc_desktop_path (const char *name);

/* Runs xdotool with these arguments, split as by a shell. The events arrive in order. */
void uc_desktop_do (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* The id of the topmost visible window whose title matches a regular expression, or 0. */
guint64 uc_desktop_find_window (const char *title);

/* Waits for such a window, and gives it the keyboard and the pointer. */
guint64 uc_desktop_enter_window (const char *title);

/* Starts the program with one argument, or none. It dies with the test at the latest. */
GSubprocess *uc_desktop_launch (const char *argument);

/* The paths of the drafts that exist. */
GStrv uc_desktop_list_drafts (void);
guint uc_desktop_count_drafts (void);
