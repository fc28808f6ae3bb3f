/* How selected things, and those under the pointer, stand out. */
#include "edit/editor-private.h"

#define HALO_OPACITY 0.35
#define HALO_PIXELS 9.0
#define JUNCTION_PIXELS 18.0

/* Beyond this many stations, dots are enough, and far quicker to paint. */
#define MANY_STATIONS 300

static void
paint_station (UcEditor *editor, UcOverlay *overlay, guint station, UcAccent accent)
{
  const UcStationShape *shape = &uc_editor_geometry (editor)->stations[station];
  UcPoint dot[] = { shape->at, shape->at };

  if (!uc_overlay_shows (overlay, uc_box_add (shape->bounds, shape->at)))
    return;
  uc_overlay_set_accent (overlay, accent, HALO_OPACITY);
  if (shape->outline.n_nodes == 0) {
    uc_overlay_add_points (overlay, dot, 2, FALSE);
    uc_overlay_stroke (overlay, 0, JUNCTION_PIXELS);
    return;
  }
  uc_overlay_add_path (overlay, &shape->outline);
  uc_overlay_stroke (overlay, 0, HALO_PIXELS);
  uc_overlay_add_path (overlay, &shape->outline);
  uc_overlay_set_accent (overlay, accent, 1);
  uc_overlay_stroke (overlay, 0, 2);
}

/* A glow on both sides of a path, which leaves the colours between them as they are. */
static void
paint_glow (UcOverlay *overlay, const UcPath *path, double width, UcAccent accent)
{
  cairo_t *cr = overlay->cr;
  UcBox box = uc_box_grow (uc_path_bounds (path), width + HALO_PIXELS / overlay->viewport->zoom);

  if (!uc_overlay_shows (overlay, box))
    return;
  UcPoint low = uc_viewport_to_screen (overlay->viewport, box.low);
  UcPoint high = uc_viewport_to_screen (overlay->viewport, box.high);
  low = (UcPoint){ floor (fmax (low.x, 0)), floor (fmax (low.y, 0)) };
  high = (UcPoint){ ceil (fmin (high.x, overlay->viewport->width)),
                    ceil (fmin (high.y, overlay->viewport->height)) };
  cairo_save (cr);
  cairo_rectangle (cr, low.x, low.y, high.x - low.x, high.y - low.y);
  cairo_clip (cr);
  cairo_push_group_with_content (cr, CAIRO_CONTENT_ALPHA);
  cairo_set_source_rgb (cr, 0, 0, 0);
  uc_overlay_add_path (overlay, path);
  /* Far out, a wide glow would cover the neighbours too. */
  uc_overlay_stroke (overlay, width,
                     CLAMP (width * overlay->viewport->zoom, HALO_PIXELS / 2, HALO_PIXELS));
  cairo_set_operator (cr, CAIRO_OPERATOR_CLEAR);
  uc_overlay_add_path (overlay, path);
  uc_overlay_stroke (overlay, width, 0);
  cairo_pattern_t *mask = cairo_pop_group (cr);
  uc_overlay_set_accent (overlay, accent, HALO_OPACITY);
  cairo_mask (cr, mask);
  cairo_pattern_destroy (mask);
  cairo_restore (cr);
}

static void
paint_artwork (UcEditor *editor, UcOverlay *overlay, UcItem item)
{
  const UcMap *map = editor->network->map;
  UcFrame frame;

  if (item.kind == UC_ITEM_LINK) {
    const UcLink *link = &g_array_index (map->links, UcLink, item.index);
    UcPoint ends[] = { uc_editor_station_at (editor, link->from),
                       uc_editor_station_at (editor, link->to) };
    uc_overlay_add_points (overlay, ends, 2, FALSE);
  } else if (item.kind == UC_ITEM_FEATURE) {
    const UcFeature *feature = &g_array_index (map->features, UcFeature, item.index);
    uc_overlay_add_points (overlay, (UcPoint *) feature->points->data, feature->points->len,
                           feature->kind == UC_FEATURE_AREA);
  } else if (uc_item_get_frame (uc_editor_get_scene (editor), item, &frame)) {
    uc_overlay_add_frame (overlay, &frame);
  }
  uc_overlay_stroke (overlay, 0, item.kind == UC_ITEM_LINK ? 3 : 1.5);
}

void
uc_editor_paint_item (UcEditor *editor, UcOverlay *overlay, UcItem item, UcAccent accent)
{
  const UcGeometry *geometry = uc_editor_geometry (editor);

  if (item.kind == UC_ITEM_STATION) {
    paint_station (editor, overlay, item.index, accent);
  } else if (item.kind == UC_ITEM_TRACK) {
    const UcTrackShape *shape = &geometry->tracks[item.index];
    paint_glow (overlay, &shape->centre, 2 * shape->half_width, accent);
  } else if (item.kind == UC_ITEM_LINE) {
    paint_glow (overlay, &geometry->lines[item.index].path, geometry->metrics.line_width, accent);
  } else {
    uc_overlay_set_accent (overlay, accent, 1);
    paint_artwork (editor, overlay, item);
  }
}

static void
paint_many_stations (UcEditor *editor, UcOverlay *overlay, const GArray *stations)
{
  const UcGeometry *geometry = uc_editor_geometry (editor);
  double size = round (CLAMP (geometry->metrics.spacing * overlay->viewport->zoom / 4, 3, 20));

  for (guint i = 0; i < stations->len; i++) {
    UcPoint at = geometry->stations[uc_indices_get (stations, i)].at;
    UcPoint pixel = uc_viewport_to_screen (overlay->viewport, at);
    if (uc_overlay_shows (overlay, (UcBox){ at, at }))
      cairo_rectangle (overlay->cr, round (pixel.x - size / 2), round (pixel.y - size / 2), size,
                       size);
  }
  uc_overlay_set_accent (overlay, UC_ACCENT_SELECTED, 0.7);
  cairo_fill (overlay->cr);
}

void
uc_editor_paint_selection (UcEditor *editor, UcOverlay *overlay)
{
  for (guint kind = UC_N_ITEM_KINDS; kind-- > 0;) {
    const GArray *items = editor->selection->items[kind];
    if (kind == UC_ITEM_STATION && items->len > MANY_STATIONS)
      paint_many_stations (editor, overlay, items);
    else
      for (guint i = 0; i < items->len; i++)
        uc_editor_paint_item (editor, overlay, (UcItem){ kind, uc_indices_get (items, i) },
                              UC_ACCENT_SELECTED);
  }
}
