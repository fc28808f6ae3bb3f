/* The Link tool: joins two stations by a walking link, with two clicks or a drag. */
#include "edit/ops/stations.h"
#include "edit/tools/aim.h"

#include <glib/gi18n.h>

static UcChange
finish (UcEditor *editor)
{
  gboolean started = editor->link_start != UC_NONE;
  editor->link_start = UC_NONE;
  return started ? UC_CHANGE_FEEDBACK : UC_CHANGE_NONE;
}

static UcChange
complete (UcEditor *editor)
{
  guint from = editor->link_start, to = uc_editor_aim_at_station (editor);
  UcChange change = UC_CHANGE_NONE;

  if (from == UC_NONE || to == UC_NONE || to == from)
    return change;
  UcItem link = { UC_ITEM_LINK, uc_map_find_link (editor->network->map, from, to) };
  if (link.index == UC_NONE) {
    UcMap *map = uc_editor_begin (editor);
    link.index = uc_map_add_link (map, from, to);
    change = uc_editor_record (editor, map, NULL);
  }
  change |= finish (editor);
  return change | uc_editor_select (editor, link);
}

static UcChange
press (UcEditor *editor, guint n_presses)
{
  static const UcDragClass linking = { .click = complete, .drop = complete };

  if (editor->link_start == UC_NONE)
    editor->link_start = uc_editor_aim_at_station (editor);
  return uc_drag_start (editor, &linking, (UcHit){ UC_HIT_NOTHING }, n_presses);
}

static char *
hint (UcEditor *editor)
{
  return g_strdup (editor->link_start == UC_NONE
                       ? _ ("Click the station where a walking link starts.")
                       : _ ("Click the station to walk to. Esc cancels."));
}

static void
paint (UcEditor *editor, UcOverlay *overlay)
{
  guint to = editor->pointer.present ? uc_editor_aim_at_station (editor) : UC_NONE;

  if (to != UC_NONE)
    uc_editor_paint_item (editor, overlay, (UcItem){ UC_ITEM_STATION, to }, UC_ACCENT_SELECTED);
  if (editor->link_start == UC_NONE)
    return;

  UcPoint ends[] = { uc_editor_station_at (editor, editor->link_start),
                     to == UC_NONE ? editor->pointer.at : uc_editor_station_at (editor, to) };
  uc_editor_paint_item (editor, overlay, (UcItem){ UC_ITEM_STATION, editor->link_start },
                        UC_ACCENT_SELECTED);
  uc_overlay_add_points (overlay, ends, editor->pointer.present ? 2 : 0, FALSE);
  uc_overlay_set_accent (overlay, UC_ACCENT_SELECTED, 0.7);
  uc_overlay_stroke (overlay, 0, 3);
}

const UcToolClass uc_link_tool = { press, hint, paint, finish, .take_back = finish };
