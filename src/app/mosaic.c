#include "app/mosaic.h"

#define TILE 192 /* Device pixels a side. */

/* Some tiles, from the first column and row up to but without the last. */
typedef struct {
  gint64 left, top, right, bottom;
} Span;

struct UcMosaic {
  UcScene *scene;
  UcLook look;
  double scale;
  Span span;
  GdkTexture **tiles; /* Row by row. Those outside the view may be NULL. */
  double tile_cost;   /* Microseconds, lately. */
};

static Span
find_span (const UcView *view, gboolean surroundings)
{
  double side = TILE / view->scale;
  int band = surroundings ? 1 : 0;

  return (Span){ floor (view->area.low.x / side) - band, floor (view->area.low.y / side) - band,
                 ceil (view->area.high.x / side) + band, ceil (view->area.high.y / side) + band };
}

static gsize
count_tiles (Span span)
{
  return (span.right - span.left) * (span.bottom - span.top);
}

/* NULL outside the mosaic. */
static GdkTexture **
find_tile (const UcMosaic *mosaic, gint64 column, gint64 row)
{
  Span span = mosaic->span;

  if (column < span.left || column >= span.right || row < span.top || row >= span.bottom)
    return NULL;
  return &mosaic->tiles[(row - span.top) * (span.right - span.left) + column - span.left];
}

static gboolean
has_tile (const UcMosaic *mosaic, gint64 column, gint64 row)
{
  GdkTexture **tile = find_tile (mosaic, column, row);
  return tile && *tile;
}

static guint
count_missing (const UcMosaic *mosaic, Span span)
{
  guint n_missing = 0;

  for (gint64 row = span.top; row < span.bottom; row++)
    for (gint64 column = span.left; column < span.right; column++)
      n_missing += !has_tile (mosaic, column, row);
  return n_missing;
}

static void
drop_tiles (UcMosaic *mosaic, UcBox box)
{
  UcBox all = { { mosaic->span.left, mosaic->span.top },
                { mosaic->span.right, mosaic->span.bottom } };
  double side = TILE / mosaic->scale;

  box = uc_box_grow (box, UC_PAINT_BLEED * 2 / mosaic->scale);
  /* Clamped as doubles, since a box may be infinite. */
  Span span = { CLAMP (floor (box.low.x / side), all.low.x, all.high.x),
                CLAMP (floor (box.low.y / side), all.low.y, all.high.y),
                CLAMP (ceil (box.high.x / side), all.low.x, all.high.x),
                CLAMP (ceil (box.high.y / side), all.low.y, all.high.y) };
  for (gint64 row = span.top; row < span.bottom; row++)
    for (gint64 column = span.left; column < span.right; column++)
      g_clear_object (find_tile (mosaic, column, row));
}

static void
inherit_tiles (UcMosaic *mosaic, const UcMosaic *previous)
{
  for (gint64 row = mosaic->span.top; row < mosaic->span.bottom; row++)
    for (gint64 column = mosaic->span.left; column < mosaic->span.right; column++)
      if (has_tile (previous, column, row))
        *find_tile (mosaic, column, row) = g_object_ref (*find_tile (previous, column, row));
  if (previous->scene == mosaic->scene)
    return;

  g_autoptr (GArray) changes = uc_scene_diff (previous->scene, mosaic->scene);
  for (guint i = 0; i < changes->len; i++)
    drop_tiles (mosaic, g_array_index (changes, UcBox, i));
}

/* The largest block of missing tiles that grows rightwards and then downwards from one. */
static Span
find_gap (const UcMosaic *mosaic, Span within, gint64 column, gint64 row)
{
  Span gap = { column, row, column + 1, row + 1 };

  while (gap.right < within.right && !has_tile (mosaic, gap.right, row))
    gap.right++;
  while (gap.bottom < within.bottom &&
         count_missing (mosaic, (Span){ gap.left, gap.bottom, gap.right, gap.bottom + 1 }) ==
             gap.right - gap.left)
    gap.bottom++;
  return gap;
}

static GdkTexture *
cut_tile (cairo_surface_t *surface, gsize x, gsize y)
{
  const gsize row_size = TILE * sizeof (guint32), stride = cairo_image_surface_get_stride (surface);
  const guchar *corner = cairo_image_surface_get_data (surface) + y * stride + x * sizeof (guint32);
  guchar *pixels = g_malloc (TILE * row_size);

  for (gsize row = 0; row < TILE; row++)
    memcpy (pixels + row * row_size, corner + row * stride, row_size);
  g_autoptr (GBytes) bytes = g_bytes_new_take (pixels, TILE * row_size);
  return gdk_memory_texture_new (TILE, TILE, GDK_MEMORY_DEFAULT, bytes, row_size);
}

/* A block is painted in one go, or a line through many tiles would be stroked for each. */
static void
paint_gap (UcMosaic *mosaic, Span gap, int scale_factor)
{
  const GArray *picked = mosaic->look.picked;
  UcPaintOptions options = {
    .theme = mosaic->look.theme,
    .highlights = mosaic->look.highlights,
    .backdrop = TRUE,
    .marks = TRUE,
    .thin_names = TRUE,
    .picked = picked ? (const guint *) picked->data : NULL,
    .n_picked = picked ? picked->len : 0,
  };
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (gap.right - gap.left) * TILE, (gap.bottom - gap.top) * TILE);
  GdkRGBA paper = uc_look_get_paper (&mosaic->look);

  cairo_surface_set_device_scale (surface, scale_factor, scale_factor);
  cairo_t *cr = cairo_create (surface);
  gdk_cairo_set_source_rgba (cr, &paper);
  cairo_paint (cr);
  cairo_scale (cr, 1.0 / scale_factor, 1.0 / scale_factor);
  cairo_translate (cr, -gap.left * TILE, -gap.top * TILE);
  cairo_scale (cr, mosaic->scale, mosaic->scale);
  uc_scene_paint (mosaic->scene, cr, &options);
  cairo_destroy (cr);
  cairo_surface_flush (surface);

  for (gint64 row = gap.top; row < gap.bottom; row++)
    for (gint64 column = gap.left; column < gap.right; column++)
      *find_tile (mosaic, column, row) =
          cut_tile (surface, (column - gap.left) * TILE, (row - gap.top) * TILE);
  cairo_surface_destroy (surface);
}

GdkRGBA
uc_look_get_paper (const UcLook *look)
{
  UcColor paper = uc_theme_paper (look->theme);
  return (GdkRGBA){ (paper >> 16) / 255.f, (paper >> 8 & 0xff) / 255.f, (paper & 0xff) / 255.f, 1 };
}

UcMosaic *
uc_mosaic_new (const UcScene *scene, const UcLook *look, const UcView *view, gboolean surroundings,
               const UcMosaic *previous, gint64 budget)
{
  g_autoptr (UcMosaic) mosaic = g_atomic_rc_box_new0 (UcMosaic);
  Span wanted = find_span (view, surroundings);

  mosaic->scene = uc_scene_ref (scene);
  mosaic->look = uc_look_copy (look);
  mosaic->scale = view->scale;
  mosaic->span = find_span (view, TRUE);
  mosaic->tiles = g_new0 (GdkTexture *, count_tiles (mosaic->span));
  mosaic->tile_cost = previous ? previous->tile_cost : 0;
  if (previous && uc_mosaic_matches (previous, look, view))
    inherit_tiles (mosaic, previous);

  guint n_missing = count_missing (mosaic, wanted);
  if (n_missing * mosaic->tile_cost > budget)
    return NULL;

  gint64 started = g_get_monotonic_time ();
  for (gint64 row = wanted.top; row < wanted.bottom; row++)
    for (gint64 column = wanted.left; column < wanted.right; column++)
      if (!has_tile (mosaic, column, row))
        paint_gap (mosaic, find_gap (mosaic, wanted, column, row), view->scale_factor);
  /* The surroundings are often empty, and would make tiles seem cheap. */
  if (n_missing > 0 && !surroundings)
    mosaic->tile_cost = (double) (g_get_monotonic_time () - started) / n_missing;
  return g_steal_pointer (&mosaic);
}

UcMosaic *
uc_mosaic_ref (const UcMosaic *mosaic)
{
  return g_atomic_rc_box_acquire ((UcMosaic *) mosaic);
}

static void
clear_mosaic (gpointer data)
{
  UcMosaic *mosaic = data;

  for (gsize i = 0; i < count_tiles (mosaic->span); i++)
    g_clear_object (&mosaic->tiles[i]);
  g_free (mosaic->tiles);
  uc_look_clear (&mosaic->look);
  uc_scene_unref (mosaic->scene);
}

void
uc_mosaic_unref (UcMosaic *mosaic)
{
  g_atomic_rc_box_release_full (mosaic, clear_mosaic);
}

const UcScene *
uc_mosaic_get_scene (const UcMosaic *mosaic)
{
  return mosaic->scene;
}

gboolean
uc_mosaic_matches (const UcMosaic *mosaic, const UcLook *look, const UcView *view)
{
  return mosaic->scale == view->scale && mosaic->look.theme == look->theme &&
         mosaic->look.highlights == look->highlights && mosaic->look.picked == look->picked;
}

gboolean
uc_mosaic_covers (const UcMosaic *mosaic, const UcView *view, gboolean surroundings)
{
  return count_missing (mosaic, find_span (view, surroundings)) == 0;
}

void
uc_mosaic_snapshot (const UcMosaic *mosaic, GtkSnapshot *snapshot, const UcView *view)
{
  double side = TILE * view->scale / mosaic->scale;
  UcPoint corner = uc_point_scale (view->area.low, view->scale);
  Span seen = find_span (&(UcView){ mosaic->scale, view->scale_factor, view->area }, FALSE);

  for (gint64 row = MAX (seen.top, mosaic->span.top); row < MIN (seen.bottom, mosaic->span.bottom);
       row++) {
    for (gint64 column = MAX (seen.left, mosaic->span.left);
         column < MIN (seen.right, mosaic->span.right); column++) {
      /* Edges lie on whole pixels, or stretched tiles would show seams. */
      double left = round (column * side - corner.x),
             right = round ((column + 1) * side - corner.x);
      double top = round (row * side - corner.y), bottom = round ((row + 1) * side - corner.y);
      float unit = 1.f / view->scale_factor;
      if (has_tile (mosaic, column, row) && right > left && bottom > top)
        gtk_snapshot_append_texture (snapshot, *find_tile (mosaic, column, row),
                                     &GRAPHENE_RECT_INIT (left * unit, top * unit,
                                                          (right - left) * unit,
                                                          (bottom - top) * unit));
    }
  }
}
