/* Copy, paste and duplicate. */
#include "edit/commands.h"
#include "edit/editor-private.h"
#include "edit/ops/arrange.h"
#include "edit/ops/excerpt.h"
#include "formats/metro.h"
#include "formats/size-limits.h"

#define DUPLICATE_STEPS 2 /* Of the grid. */

gboolean
uc_editor_can_copy (const UcEditor *editor)
{
  static const UcItemKind kinds[] = { UC_ITEM_STATION, UC_ITEM_TRACK, UC_ITEM_LINE, UC_ITEM_NOTE,
                                      UC_ITEM_FEATURE };

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (editor->selection->items[kinds[i]]->len > 0)
      return TRUE;
  return FALSE;
}

static UcMap *
excerpt_selection (const UcEditor *editor)
{
  g_autoptr (UcMap) map = uc_editor_copy_map (editor);
  return uc_map_excerpt (map, editor->selection);
}

char *
uc_editor_copy (const UcEditor *editor)
{
  if (!uc_editor_can_copy (editor))
    return NULL;

  g_autoptr (UcMap) excerpt = excerpt_selection (editor);
  g_autoptr (GBytes) text = uc_metro_write (excerpt);
  return g_strdup (g_bytes_get_data (text, NULL));
}

static UcChange
insert (UcEditor *editor, const UcMap *excerpt, UcPoint shift, GError **error)
{
  g_autoptr (UcMap) map = uc_editor_begin (editor);
  g_autoptr (UcSelection) added = uc_edit_insert (map, excerpt);

  if (!uc_check_map_limits (map, error))
    return UC_CHANGE_NONE;
  uc_edit_move (map, added, shift);
  UcChange change = uc_editor_commit (editor, g_steal_pointer (&map), NULL);
  return change | uc_editor_set_selection (editor, g_steal_pointer (&added));
}

static UcBox
content_bounds (const UcMap *map)
{
  UcBox box = UC_BOX_EMPTY;

  for (guint s = 0; s < map->stations->len; s++)
    box = uc_box_add (box, uc_map_station (map, s)->at);
  for (guint i = 0; i < map->notes->len; i++)
    box = uc_box_add (box, g_array_index (map->notes, UcNote, i).at);
  for (guint i = 0; i < map->features->len; i++) {
    const GArray *points = g_array_index (map->features, UcFeature, i).points;
    for (guint p = 0; p < points->len; p++)
      box = uc_box_add (box, g_array_index (points, UcPoint, p));
  }
  return box;
}

/* Moves on diagonally until the copy no longer hides behind the original, or an earlier copy. */
static UcPoint
clear_of_stations (const UcEditor *editor, const UcMap *excerpt, UcPoint shift)
{
  double step = DUPLICATE_STEPS * uc_grid_step (editor->viewport.zoom);
  gboolean hidden = excerpt->stations->len > 0;

  while (hidden) {
    UcPoint first = uc_point_add (uc_map_station (excerpt, 0)->at, shift);
    hidden = FALSE;
    for (guint s = 0; s < editor->network->n_stations; s++)
      hidden |= uc_point_distance (uc_editor_station_at (editor, s), first) < 1;
    if (hidden)
      shift = uc_point_add (shift, (UcPoint){ step, step });
  }
  return shift;
}

UcChange
uc_editor_paste (UcEditor *editor, const char *text, GError **error)
{
  g_autoptr (UcMap) excerpt = uc_metro_read (text, strlen (text), error);

  if (!excerpt || uc_box_is_empty (content_bounds (excerpt)))
    return UC_CHANGE_NONE;

  UcChange change = uc_editor_set_tool (editor, UC_TOOL_SELECT);
  UcBox box = content_bounds (excerpt);
  UcPoint target = editor->pointer.present ? editor->pointer.at : editor->viewport.centre;
  UcPoint shift = uc_grid_round (uc_point_sub (target, uc_point_lerp (box.low, box.high, 0.5)),
                                 editor->viewport.zoom);
  return change | insert (editor, excerpt, clear_of_stations (editor, excerpt, shift), error);
}

UcChange
uc_editor_duplicate (UcEditor *editor)
{
  g_autoptr (UcMap) excerpt = excerpt_selection (editor);
  double step = DUPLICATE_STEPS * uc_grid_step (editor->viewport.zoom);
  return insert (editor, excerpt, clear_of_stations (editor, excerpt, (UcPoint){ step, step }),
                 NULL);
}
