/* Painting, as exports need it. */
#pragma once

#include "draw/paint.h"
#include "draw/shapes/shape.h"

#include <gio/gio.h>

typedef enum {
  UC_LETTERING_SCREEN,   /* Quick, and simplified when far out. */
  UC_LETTERING_OUTLINES, /* Exact. */
  UC_LETTERING_FONTS,    /* For a PDF whose text can be searched. */
} UcLettering;

/* Stops early when cancelled. */
void uc_scene_paint_as (const UcScene *scene, cairo_t *cr, const UcPaintOptions *options,
                        UcLettering lettering, GCancellable *cancellable);

gboolean uc_sheet_is_shown (UcSheet sheet, const UcPaintOptions *options);

void uc_set_source (cairo_t *cr, guint32 argb, double opacity);

/* paint-text.c. @argb is the ink, and @pixel the size of a device pixel. */
void uc_paint_text (cairo_t *cr, const UcShape *shape, guint32 argb, double opacity,
                    UcLettering lettering, double pixel);
