/* How the editor goes from one state to the next: by an edit, by undo or by redo. */
#include "edit/editor-private.h"

#define NEW_MAP (UC_CHANGE_MAP | UC_CHANGE_FEEDBACK)

/* A pin forgets the lines that have left its track, lest it catch them when they come back. */
static UcMap *
copy_with (const UcNetwork *network, const UcLayout *layout)
{
  UcMap *map = uc_layout_to_map (layout, network);

  for (guint t = 0; t < network->n_tracks; t++) {
    GArray *pin = uc_map_track (map, t)->pin;
    for (guint i = pin->len; i-- > 0;) {
      guint slot = uc_network_find_slot (network, 2 * t, uc_indices_get (pin, i));
      if (slot == UC_NONE || network->slots[slot].pin != i)
        g_array_remove_index (pin, i);
    }
  }
  return map;
}

UcMap *
uc_editor_copy_map (const UcEditor *editor)
{
  return copy_with (editor->network, editor->layout);
}

UcMap *
uc_editor_begin (const UcEditor *editor)
{
  return copy_with (editor->network, editor->start);
}

static UcMoment *
capture (const UcEditor *editor)
{
  return uc_moment_new (editor->history, editor->network, editor->start, editor->selection,
                        editor->state);
}

/* Takes over @start, a layout of the editor's network. */
static UcChange
pose_problem (UcEditor *editor, UcLayout *start)
{
  uc_layout_free (editor->start);
  uc_layout_free (editor->layout);
  editor->start = start;
  editor->layout = uc_layout_copy (start);
  uc_layout_complete (editor->layout, editor->network);
  editor->revision++;
  return UC_CHANGE_PROBLEM | UC_CHANGE_LAYOUT;
}

static gboolean
starts_step (const UcEditor *editor, const char *group)
{
  return !group || g_strcmp0 (group, editor->group) != 0;
}

/* Takes over @network, and @before unless the edit joins the last step. */
static UcChange
advance (UcEditor *editor, UcNetwork *network, UcMoment *before, const char *group)
{
  g_autoptr (UcNetwork) old = editor->network;
  guint n_selected = uc_selection_size (editor->selection);
  UcChange change = NEW_MAP;

  if (before)
    g_ptr_array_add (editor->history->past, before);
  g_ptr_array_set_size (editor->history->future, 0);
  uc_text_set (&editor->group, group);
  editor->state = ++editor->n_states;
  editor->network = network;

  if (old->map->variant != network->map->variant || old->n_stations != network->n_stations ||
      old->n_lines != network->n_lines || !uc_network_same_problem (old, network))
    change |= pose_problem (editor, uc_layout_from_orders (network));
  uc_selection_follow (editor->selection, old->map, network->map);
  if (old->n_tracks != network->n_tracks)
    editor->clicked_track = UC_NONE;
  if (change & UC_CHANGE_PROBLEM || n_selected != uc_selection_size (editor->selection) || before)
    change |= UC_CHANGE_SELECTION;
  return change;
}

UcChange
uc_editor_record (UcEditor *editor, UcMap *map, const char *group)
{
  g_autoptr (UcMap) owned = map;
  UcMoment *before = starts_step (editor, group) ? capture (editor) : NULL;
  return advance (editor, uc_network_new_after (editor->network, map), before, group);
}

/* Whether @network, under the present layout, is what @moment holds. */
static gboolean
is_unchanged (const UcEditor *editor, const UcMoment *moment, const UcNetwork *network)
{
  if (network->n_slots != editor->start->n_slots)
    return FALSE;
  g_autoptr (UcSnapshot) snapshot =
      uc_snapshot_new (editor->history->store, network, editor->start);
  return uc_snapshot_equal (snapshot, moment->snapshot);
}

UcChange
uc_editor_commit (UcEditor *editor, UcMap *map, const char *group)
{
  g_autoptr (UcMap) owned = map;
  g_autoptr (UcNetwork) network = uc_network_new_after (editor->network, map);
  g_autoptr (UcMoment) now = capture (editor);

  if (is_unchanged (editor, now, network))
    return UC_CHANGE_NONE;

  UcChange change = uc_editor_interrupt (editor);
  now->state = editor->state; /* An interrupted drag may have come to nothing. */
  UcMoment *before = starts_step (editor, group) ? g_steal_pointer (&now) : NULL;
  gboolean renumbered = network->n_stations != editor->network->n_stations ||
                        network->n_lines != editor->network->n_lines;
  change |= advance (editor, g_steal_pointer (&network), before, group);
  return change | uc_tools_revalidate (editor, renumbered);
}

UcChange
uc_editor_set_variant (UcEditor *editor, UcVariant variant)
{
  UcMap *map = uc_editor_begin (editor);
  map->variant = variant;
  return uc_editor_commit (editor, map, NULL);
}

static UcChange
return_to_last (UcEditor *editor, GPtrArray *moments)
{
  g_autoptr (UcMoment) moment = g_ptr_array_steal_index (moments, moments->len - 1);
  UcLayout *start = NULL;

  uc_network_unref (editor->network);
  editor->network = uc_snapshot_restore (moment->snapshot, &start);
  editor->state = moment->state;
  g_clear_pointer (&editor->group, g_free);
  UcChange change = uc_editor_set_selection (editor, uc_selection_copy (moment->selection));
  return change | pose_problem (editor, start) | NEW_MAP;
}

UcChange
uc_editor_retract (UcEditor *editor)
{
  return return_to_last (editor, editor->history->past);
}

UcChange
uc_editor_drop_empty_step (UcEditor *editor)
{
  GPtrArray *past = editor->history->past;
  const UcMoment *last = past->pdata[past->len - 1];

  if (!is_unchanged (editor, last, editor->network))
    return UC_CHANGE_NONE;
  editor->state = last->state;
  g_ptr_array_remove_index (past, past->len - 1);
  return UC_CHANGE_MAP;
}

static gboolean
is_in_view (const UcViewport *viewport, UcPoint at)
{
  UcPoint pixel = uc_viewport_to_screen (viewport, at);
  return pixel.x >= 0 && pixel.x <= viewport->width && pixel.y >= 0 && pixel.y <= viewport->height;
}

/* Pans to a station that has moved, come, gone or been renamed, unless one such is in view. */
static UcChange
reveal_difference (UcEditor *editor, const UcMap *before)
{
  const UcMap *after = editor->network->map;
  const UcMap *larger = before->stations->len > after->stations->len ? before : after;
  const UcMap *other = larger == after ? before : after;
  const UcStation *unseen = NULL;

  /* The stations that both maps have are in the same order in both. */
  for (guint s = 0, t = 0; s < larger->stations->len; s++) {
    const UcStation *station = uc_map_station (larger, s);

    if (t < other->stations->len && g_str_equal (uc_map_station (other, t)->id, station->id)) {
      const UcStation *twin = uc_map_station (other, t++);
      if (uc_point_equal (twin->at, station->at) && g_strcmp0 (twin->name, station->name) == 0)
        continue;
      if (is_in_view (&editor->viewport, twin->at))
        return UC_CHANGE_NONE;
    }
    if (is_in_view (&editor->viewport, station->at))
      return UC_CHANGE_NONE;
    unseen = station;
  }
  return unseen && uc_viewport_reveal (&editor->viewport, unseen->at) ? UC_CHANGE_VIEW
                                                                      : UC_CHANGE_NONE;
}

static UcChange
travel (UcEditor *editor, GPtrArray *towards, GPtrArray *away)
{
  if (towards->len == 0)
    return UC_CHANGE_NONE;
  g_autoptr (UcMap) before = uc_map_ref (editor->network->map);
  g_ptr_array_add (away, capture (editor));
  UcChange change = return_to_last (editor, towards);
  return change | reveal_difference (editor, before);
}

UcChange
uc_editor_undo (UcEditor *editor)
{
  return travel (editor, editor->history->past, editor->history->future);
}

UcChange
uc_editor_redo (UcEditor *editor)
{
  return travel (editor, editor->history->future, editor->history->past);
}
