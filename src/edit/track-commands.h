/* The commands on tracks, for the table in commands.c. They act on the selected tracks; failing
 * that, on the one where the selected line was clicked; failing that, on all tracks of the selected
 * lines and between the selected stations. */
#pragma once

#include "edit/editor.h"

gboolean uc_has_clicked_track (const UcEditor *editor);
UcChange uc_add_station (UcEditor *editor);
UcChange uc_select_track (UcEditor *editor);

gboolean uc_can_flip_elbows (const UcEditor *editor);
UcChange uc_flip_elbows (UcEditor *editor);

gboolean uc_can_add_elbows (const UcEditor *editor);
void uc_add_elbows (const UcEditor *editor, UcMap *map);

gboolean uc_can_straighten (const UcEditor *editor);
void uc_straighten (const UcEditor *editor, UcMap *map);

gboolean uc_can_pin (const UcEditor *editor);
void uc_pin (const UcEditor *editor, UcMap *map);

gboolean uc_can_unpin (const UcEditor *editor);
void uc_unpin (const UcEditor *editor, UcMap *map);

gboolean uc_can_unpin_all (const UcEditor *editor);
void uc_unpin_all (const UcEditor *editor, UcMap *map);

/* The lines at a port from left to right, travelling from the track's `from` to its `to`. */
GArray *uc_port_list_lines (const UcNetwork *network, const UcLayout *layout, guint port);
