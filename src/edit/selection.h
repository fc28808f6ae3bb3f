/* The things on a map that can be selected, and sets of them. */
#pragma once

#include "model/map.h"

typedef enum {
  UC_ITEM_STATION,
  UC_ITEM_TRACK,
  UC_ITEM_LINE,
  UC_ITEM_LINK,
  UC_ITEM_NOTE,
  UC_ITEM_FEATURE,
  UC_ITEM_TITLE, /* The last three have index 0. */
  UC_ITEM_LEGEND,
  UC_ITEM_BACKDROP,
} UcItemKind;

#define UC_N_ITEM_KINDS (UC_ITEM_BACKDROP + 1)

typedef struct {
  UcItemKind kind;
  guint index;
} UcItem;

/* For each kind, the indices in the order in which they were selected. */
typedef struct {
  GArray *items[UC_N_ITEM_KINDS];
} UcSelection;

UcSelection *uc_selection_new (void);
UcSelection *uc_selection_copy (const UcSelection *selection);
void uc_selection_free (UcSelection *selection);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcSelection, uc_selection_free)

/* The number of items of all kinds. */
guint uc_selection_size (const UcSelection *selection);

/* The index of the only selected item of a kind; UC_NONE when there are none or several. */
guint uc_selection_single (const UcSelection *selection, UcItemKind kind);

/* Whether exactly one item is selected, and which. */
gboolean uc_selection_get_only (const UcSelection *selection, UcItem *item);

/* How many items uc_edit_move() would move. */
guint uc_selection_count_movable (const UcSelection *selection);

gboolean uc_selection_has (const UcSelection *selection, UcItem item);
void uc_selection_add (UcSelection *selection, UcItem item);
void uc_selection_toggle (UcSelection *selection, UcItem item);

/* For each of the map's items of a kind, whether it is selected. */
gboolean *uc_selection_flags (const UcSelection *selection, const UcMap *map, UcItemKind kind);

/* Renumbers the selection after an edit, and drops what is gone. */
void uc_selection_follow (UcSelection *selection, const UcMap *before, const UcMap *after);

guint uc_item_count (const UcMap *map, UcItemKind kind);

static inline gboolean
uc_item_has_text (UcItem item)
{
  return item.kind == UC_ITEM_STATION || item.kind == UC_ITEM_LINE || item.kind == UC_ITEM_NOTE ||
         item.kind == UC_ITEM_TITLE;
}
