#include "edit/selection.h"

UcSelection *
uc_selection_new (void)
{
  UcSelection *selection = g_new (UcSelection, 1);
  for (guint kind = 0; kind < UC_N_ITEM_KINDS; kind++)
    selection->items[kind] = uc_indices_new ();
  return selection;
}

UcSelection *
uc_selection_copy (const UcSelection *selection)
{
  UcSelection *copy = g_new (UcSelection, 1);
  for (guint kind = 0; kind < UC_N_ITEM_KINDS; kind++)
    copy->items[kind] = g_array_copy (selection->items[kind]);
  return copy;
}

void
uc_selection_free (UcSelection *selection)
{
  for (guint kind = 0; kind < UC_N_ITEM_KINDS; kind++)
    g_array_unref (selection->items[kind]);
  g_free (selection);
}

guint
uc_selection_size (const UcSelection *selection)
{
  guint size = 0;
  for (guint kind = 0; kind < UC_N_ITEM_KINDS; kind++)
    size += selection->items[kind]->len;
  return size;
}

guint
uc_selection_single (const UcSelection *selection, UcItemKind kind)
{
  return selection->items[kind]->len == 1 ? uc_indices_get (selection->items[kind], 0) : UC_NONE;
}

gboolean
uc_selection_get_only (const UcSelection *selection, UcItem *item)
{
  *item = (UcItem){ UC_ITEM_STATION, UC_NONE };
  for (guint kind = 0; kind < UC_N_ITEM_KINDS; kind++)
    if (selection->items[kind]->len > 0)
      *item = (UcItem){ kind, uc_indices_get (selection->items[kind], 0) };
  return uc_selection_size (selection) == 1;
}

guint
uc_selection_count_movable (const UcSelection *selection)
{
  return uc_selection_size (selection) - selection->items[UC_ITEM_TRACK]->len -
         selection->items[UC_ITEM_LINE]->len - selection->items[UC_ITEM_LINK]->len;
}

gboolean
uc_selection_has (const UcSelection *selection, UcItem item)
{
  return uc_indices_find (selection->items[item.kind], item.index) != UC_NONE;
}

void
uc_selection_add (UcSelection *selection, UcItem item)
{
  if (!uc_selection_has (selection, item))
    uc_indices_add (selection->items[item.kind], item.index);
}

void
uc_selection_toggle (UcSelection *selection, UcItem item)
{
  guint position = uc_indices_find (selection->items[item.kind], item.index);
  if (position == UC_NONE)
    uc_indices_add (selection->items[item.kind], item.index);
  else
    g_array_remove_index (selection->items[item.kind], position);
}

guint
uc_item_count (const UcMap *map, UcItemKind kind)
{
  const guint counts[UC_N_ITEM_KINDS] = {
    [UC_ITEM_STATION] = map->stations->len,
    [UC_ITEM_TRACK] = map->tracks->len,
    [UC_ITEM_LINE] = map->lines->len,
    [UC_ITEM_LINK] = map->links->len,
    [UC_ITEM_NOTE] = map->notes->len,
    [UC_ITEM_FEATURE] = map->features->len,
    [UC_ITEM_TITLE] = map->title && *map->title && !map->title_panel.hidden,
    [UC_ITEM_LEGEND] = map->lines->len > 0 && !map->legend.hidden,
    [UC_ITEM_BACKDROP] = map->backdrop.png != NULL,
  };
  return counts[kind];
}

gboolean *
uc_selection_flags (const UcSelection *selection, const UcMap *map, UcItemKind kind)
{
  gboolean *flags = g_new0 (gboolean, uc_item_count (map, kind) + 1);
  for (guint i = 0; i < selection->items[kind]->len; i++)
    flags[uc_indices_get (selection->items[kind], i)] = TRUE;
  return flags;
}

static const char *
id_of (const UcMap *map, UcItemKind kind, guint index)
{
  return kind == UC_ITEM_STATION ? uc_map_station (map, index)->id : uc_map_line (map, index)->id;
}

/* Edits keep the order of stations and of lines, so one can only have moved towards the start. */
static guint
follow_id (const UcMap *before, const UcMap *after, UcItemKind kind, guint index)
{
  for (guint i = MIN (index + 1, uc_item_count (after, kind)); i-- > 0;)
    if (g_str_equal (id_of (after, kind, i), id_of (before, kind, index)))
      return i;
  return UC_NONE;
}

static guint
follow_item (const UcMap *before, const UcMap *after, UcItemKind kind, guint index)
{
  if (kind == UC_ITEM_STATION || kind == UC_ITEM_LINE)
    return follow_id (before, after, kind, index);
  if (kind == UC_ITEM_TRACK) {
    const UcTrack *track = uc_map_track (before, index);
    return uc_map_find_track (after, follow_id (before, after, UC_ITEM_STATION, track->from),
                              follow_id (before, after, UC_ITEM_STATION, track->to));
  }
  /* The others have no ids: once any is gone, it is not known which. */
  guint count = uc_item_count (after, kind);
  return count >= uc_item_count (before, kind) && index < count ? index : UC_NONE;
}

void
uc_selection_follow (UcSelection *selection, const UcMap *before, const UcMap *after)
{
  for (guint kind = 0; kind < UC_N_ITEM_KINDS; kind++) {
    GArray *items = selection->items[kind];
    guint kept = 0;
    for (guint i = 0; i < items->len; i++) {
      guint index = follow_item (before, after, kind, uc_indices_get (items, i));
      if (index != UC_NONE)
        g_array_index (items, guint, kept++) = index;
    }
    g_array_set_size (items, kept);
  }
}
