/* The Text tool: writes notes, and changes any text on the map. */
#include "edit/editor-private.h"
#include "edit/rounding.h"

#include <glib/gi18n.h>

static gboolean
find_text (UcEditor *editor, UcItem *item)
{
  UcHit hit = editor->pointer.present ? uc_editor_hit (editor, editor->pointer.at)
                                      : (UcHit){ UC_HIT_NOTHING };

  *item = hit.item;
  return hit.kind == UC_HIT_NAME ||
         (hit.kind == UC_HIT_ITEM && item->kind != UC_ITEM_STATION && uc_item_has_text (*item));
}

static UcChange
start_typing (UcEditor *editor)
{
  UcItem item;

  if (!find_text (editor, &item))
    return uc_editor_request_note (editor, uc_point_round (editor->pointer.at));

  UcChange change = uc_editor_select (editor, item);
  return change | uc_editor_request_text (editor, item);
}

static UcChange
press (UcEditor *editor, guint n_presses)
{
  static const UcDragClass writing = { .click = start_typing, .drop = start_typing };
  return uc_drag_start (editor, &writing, (UcHit){ UC_HIT_NOTHING }, n_presses);
}

static char *
hint (UcEditor *editor)
{
  UcItem item;
  return g_strdup (find_text (editor, &item) ? _ ("Click to change this text.")
                                             : _ ("Click to write on the map."));
}

static void
paint (UcEditor *editor, UcOverlay *overlay)
{
  UcItem item;
  if (find_text (editor, &item))
    uc_editor_paint_item (editor, overlay, item, UC_ACCENT_HOVERED);
}

static const char *
cursor (UcEditor *editor)
{
  return "text";
}

const UcToolClass uc_text_tool = { press, hint, paint, .cursor = cursor };
