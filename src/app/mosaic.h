/* A scene painted at one scale, as a grid of tiles. Immutable: the next mosaic shares the tiles
 * that are still right, so a pan or an edit paints little, and any thread may do it. */
#pragma once

#include "draw/paint.h"

#include <gtk/gtk.h>

typedef struct {
  UcTheme theme;
  gboolean highlights;
  GArray *picked; /* The lines that stand out, or NULL. Never changed, only replaced. */
} UcLook;

GdkRGBA uc_look_get_paper (const UcLook *look);

static inline UcLook
uc_look_copy (const UcLook *look)
{
  return (UcLook){ look->theme, look->highlights,
                   look->picked ? g_array_ref (look->picked) : NULL };
}

static inline void
uc_look_clear (UcLook *look)
{
  g_clear_pointer (&look->picked, g_array_unref);
}

typedef struct {
  double scale;     /* Device pixels per map unit. */
  int scale_factor; /* Device pixels per logical pixel. */
  UcBox area;       /* In map units. Its corner lies on a whole device pixel. */
} UcView;

typedef struct UcMosaic UcMosaic;

/* Paints what @previous, which may be NULL, lacks of the view; with @surroundings, of a band around
 * it too. If that would probably take more than @budget microseconds, it returns NULL instead. */
UcMosaic *uc_mosaic_new (const UcScene *scene, const UcLook *look, const UcView *view,
                         gboolean surroundings, const UcMosaic *previous, gint64 budget);
UcMosaic *uc_mosaic_ref (const UcMosaic *mosaic);
void uc_mosaic_unref (UcMosaic *mosaic);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcMosaic, uc_mosaic_unref)

const UcScene *uc_mosaic_get_scene (const UcMosaic *mosaic);

/* Whether it was painted in this look and at this scale. */
gboolean uc_mosaic_matches (const UcMosaic *mosaic, const UcLook *look, const UcView *view);

/* Whether it has every tile of the view, or of its surroundings too. The scale must match. */
gboolean uc_mosaic_covers (const UcMosaic *mosaic, const UcView *view, gboolean surroundings);

/* Appends the tiles, stretched if the scale differs. */
void uc_mosaic_snapshot (const UcMosaic *mosaic, GtkSnapshot *snapshot, const UcView *view);
