/* The arrow keys: nudging, and the cursor that lets a map be drawn without a mouse. */
#include "edit/editor-private.h"
#include "edit/ops/arrange.h"
#include "edit/rounding.h"

#define FINE_STEP 2.5 /* Map units, without the grid. */
#define LONG_STEP 4   /* Times as far, with Shift. */

void
uc_editor_show_cursor (UcEditor *editor)
{
  UcPointer *pointer = &editor->pointer;
  guint station = editor->pen.tip;

  if (pointer->by_keyboard)
    return;
  if (station == UC_NONE && !pointer->present)
    station = uc_selection_single (editor->selection, UC_ITEM_STATION);
  pointer->at = station != UC_NONE
                    ? uc_editor_station_at (editor, station)
                    : uc_grid_round (pointer->present ? pointer->at : editor->viewport.centre,
                                     editor->viewport.zoom);
  pointer->present = pointer->by_keyboard = TRUE;
  pointer->modifiers = 0;
}

static UcChange
move_cursor (UcEditor *editor, UcPoint to)
{
  editor->pointer.at = uc_point_round (to);
  return UC_CHANGE_FEEDBACK | (uc_viewport_reveal (&editor->viewport, to) ? UC_CHANGE_VIEW : 0);
}

/* The nearest station ahead, where lying off to the side counts against one. */
static guint
next_station (const UcEditor *editor, UcPoint from, UcPoint direction)
{
  guint best = UC_NONE;
  double least = INFINITY;

  for (guint s = 0; s < editor->network->n_stations; s++) {
    UcPoint offset = uc_point_sub (uc_editor_station_at (editor, s), from);
    double ahead = uc_point_dot (offset, direction),
           cost = ahead + 2 * fabs (uc_point_cross (offset, direction));
    if (ahead > 0.01 && cost < least) {
      least = cost;
      best = s;
    }
  }
  return best;
}

static UcChange
jump (UcEditor *editor, UcPoint direction, gboolean adding)
{
  guint selected = uc_selection_single (editor->selection, UC_ITEM_STATION);
  gboolean selecting = editor->tool == UC_TOOL_SELECT;

  uc_editor_show_cursor (editor);
  if (selecting && selected != UC_NONE)
    editor->pointer.at = uc_editor_station_at (editor, selected);
  guint station = next_station (editor, editor->pointer.at, direction);
  if (station == UC_NONE)
    return UC_CHANGE_FEEDBACK;

  UcChange change = move_cursor (editor, uc_editor_station_at (editor, station));
  if (selecting) {
    change |=
        uc_editor_set_selection (editor, adding ? uc_selection_copy (editor->selection) : NULL);
    uc_selection_add (editor->selection, (UcItem){ UC_ITEM_STATION, station });
  }
  return change;
}

static UcChange
nudge (UcEditor *editor, UcPoint shift)
{
  UcMap *map = uc_editor_begin (editor);

  uc_editor_fix_panels (editor, map);
  uc_edit_move (map, editor->selection, shift);
  UcChange change = uc_editor_record (editor, map, "nudge");
  if (editor->pointer.by_keyboard)
    change |= move_cursor (editor, uc_point_add (editor->pointer.at, shift));
  return change;
}

UcChange
uc_editor_arrow (UcEditor *editor, UcPoint direction, UcModifiers modifiers)
{
  gboolean shifted = (modifiers & UC_MODIFIER_SHIFT) != 0;
  double step = editor->options.grid ? uc_grid_step (editor->viewport.zoom) : FINE_STEP;
  UcPoint shift = uc_point_scale (direction, shifted ? LONG_STEP * step : step);

  if (modifiers & UC_MODIFIER_CONTROL)
    return jump (editor, direction, shifted);
  if (editor->tool == UC_TOOL_SELECT && uc_selection_count_movable (editor->selection) > 0)
    return nudge (editor, shift);
  uc_editor_show_cursor (editor);
  return move_cursor (editor, uc_point_add (editor->pointer.at, shift));
}
