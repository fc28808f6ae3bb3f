/* The Station tool: places stations and junctions, and names them. */
#include "edit/tools/aim.h"

#include <glib/gi18n.h>

static UcChange
place (UcEditor *editor)
{
  UcAim aim = uc_editor_aim (editor, UC_NONE);
  UcItem station = { UC_ITEM_STATION, aim.station };
  gboolean junction = uc_editor_shifted (editor);
  UcChange change = UC_CHANGE_NONE;

  if (aim.station == UC_NONE || junction) {
    UcMap *map = uc_editor_begin (editor);
    station.index = uc_aim_realise (&aim, map);
    uc_map_station (map, station.index)->junction ^= junction;
    change = uc_editor_record (editor, map, NULL);
  }
  change |= uc_editor_select (editor, station);
  return change | (junction ? 0 : uc_editor_request_text (editor, station));
}

/* It acts on release, so that the entry does not open under a held button. */
static UcChange
press (UcEditor *editor, guint n_presses)
{
  static const UcDragClass placing = { .click = place, .drop = place };
  return uc_drag_start (editor, &placing, (UcHit){ UC_HIT_NOTHING }, n_presses);
}

static char *
hint (UcEditor *editor)
{
  UcAim aim =
      editor->pointer.present ? uc_editor_aim (editor, UC_NONE) : (UcAim){ UC_NONE, UC_NONE };

  if (aim.station != UC_NONE)
    return g_strdup (
        _ ("Click to name this station. Shift-click to make it a junction, or a station again."));
  if (aim.track != UC_NONE)
    return g_strdup (
        _ ("Click to put a station into this track and its lines. Shift-click for a junction."));
  return g_strdup (
      _ ("Click to place a station. Shift-click for a junction, which has no symbol or name."));
}

static void
paint (UcEditor *editor, UcOverlay *overlay)
{
  if (editor->pointer.present) {
    UcAim aim = uc_editor_aim (editor, UC_NONE);
    uc_aim_paint (editor, &aim, overlay);
  }
}

const UcToolClass uc_station_tool = { press, hint, paint, .shows_grid = TRUE };
