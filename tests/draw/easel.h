/* Sample maps, their scenes, and the pixels of those. */
#pragma once

#include "draw/export.h"
#include "support/sketch.h"

/* Has something of everything: a crossing, the three strokes, a white line, a pass, a second name,
 * a link, a note, a river, an area, a backdrop, a pin and a marked end. Its stations are letters.
 */
UcMap *uc_easel_town (void);

/* Names, ids and a title in many scripts, and with all that markup could mistake. */
UcMap *uc_easel_awkward (void);

/* Stations at one place, tracks on top of each other, a lone station and a line without routes. */
UcMap *uc_easel_degenerate (void);

/* A jittered grid of stations with names of all lengths. */
UcMap *uc_easel_city (guint32 seed);

/* The scene of a map's best layout. @previous may be NULL. */
UcScene *uc_easel_scene (const UcMap *map, const UcScene *previous);

/* The same for a map that is made on the spot, and freed. */
UcScene *uc_easel_scene_of (UcMap *(*make) (void) );

GBytes *uc_easel_export (const UcScene *scene, const UcExportOptions *options);

typedef cairo_surface_t UcPixels;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcPixels, cairo_surface_destroy)

/* Exports a PNG, whatever the options' format, and reads it back. */
UcPixels *uc_easel_print (const UcScene *scene, UcExportOptions options);

/* Paints a box of the map as the canvas does, on its theme's paper. */
UcPixels *uc_easel_paint (const UcScene *scene, const UcPaintOptions *options, UcBox box,
                          double zoom);

/* 0xaarrggbb, premultiplied. */
guint32 uc_pixels_get (UcPixels *pixels, int x, int y);

/* How many pixels are exactly @color. */
guint uc_pixels_count (UcPixels *pixels, UcColor color);

/* The greatest difference in any channel, from 0 to 255, between the means of two pictures of one
 * size over squares of @block pixels a side. Blocks of a few forgive differences of antialiasing.
 */
guint uc_pixels_compare (UcPixels *a, UcPixels *b, int block);

#define UC_PIXELS_WIDTH(pixels) cairo_image_surface_get_width (pixels)
#define UC_PIXELS_HEIGHT(pixels) cairo_image_surface_get_height (pixels)

#define uc_assert_close(a, b, tolerance) g_assert_cmpfloat (uc_point_distance (a, b), <=, tolerance)
