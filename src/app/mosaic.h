/* A scene painted at one scale, as a grid of tiles. Immutable once it is shared: the next mosaic
 * takes the tiles that are still right, so a pan or an edit paints little, on any thread. */
#pragma once

#include "app/look.h"

#include <gtk/gtk.h>

typedef struct {
  double scale;       /* Device pixels per map unit. */
  int scale_factor;   /* Device pixels per logical pixel. */
  UcBox area;         /* In map units. Its corner lies on a whole device pixel. */
  gboolean for_cairo; /* GTK draws the window without a GPU. */
} UcView;

typedef struct UcMosaic UcMosaic;

/* It has only the tiles that are still right in @previous, which may be NULL. */
UcMosaic *uc_mosaic_new (const UcScene *scene, const UcLook *look, const UcView *view,
                         const UcMosaic *previous);

/* Paints what a mosaic that is not shared yet lacks of its view; with @surroundings, of a band
 * around that too. The estimate is how long that would take for the view. */
void uc_mosaic_paint (UcMosaic *mosaic, const UcView *view, gboolean surroundings,
                      GCancellable *cancellable);
GTimeSpan uc_mosaic_estimate (const UcMosaic *mosaic, const UcView *view);

UcMosaic *uc_mosaic_ref (const UcMosaic *mosaic);
void uc_mosaic_unref (UcMosaic *mosaic);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcMosaic, uc_mosaic_unref)

const UcScene *uc_mosaic_get_scene (const UcMosaic *mosaic);

/* Whether it was painted in this look and at this scale. */
gboolean uc_mosaic_matches (const UcMosaic *mosaic, const UcLook *look, const UcView *view);

/* Whether it has every tile of the view, or of its surroundings too. The scale must match. */
gboolean uc_mosaic_covers (const UcMosaic *mosaic, const UcView *view, gboolean surroundings);

/* Whether its tiles, stretched if need be, leave none of the view bare. */
gboolean uc_mosaic_fills (const UcMosaic *mosaic, const UcView *view);

/* Appends the tiles, stretched if the scale differs. */
void uc_mosaic_snapshot (const UcMosaic *mosaic, GtkSnapshot *snapshot, const UcView *view);
