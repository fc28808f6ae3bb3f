/* Paints a scene with cairo. */
#pragma once

#include "draw/scene.h"

#include <cairo.h>

/* How many device pixels paint may reach beyond a shape's box. */
#define UC_PAINT_BLEED 3

typedef enum {
  UC_THEME_LIGHT,
  UC_THEME_DARK,
} UcTheme;

/* Some of a map. Each member has one flag per element, or is NULL for none. A line brings its
 * stations along; a station brings its name, and its tracks to the other chosen stations. */
typedef struct {
  const gboolean *stations, *lines, *notes, *features;
  gboolean title, legend;
} UcSubset;

typedef struct {
  UcTheme theme;
  gboolean highlights; /* On the crossings. */
  gboolean backdrop;
  gboolean marks;      /* Pins and marked ends, for the editor. */
  gboolean thin_names; /* Leaves out names that would be too small to read. */
  const guint *picked; /* These lines stand out, and the others fade. */
  guint n_picked;
} UcPaintOptions;

/* The colour to paint a scene on. */
UcColor uc_theme_paper (UcTheme theme);

/* Paints what lies in @cr's clip, over whatever is there. @cr's user space is map units, scaled
 * evenly and not rotated; any zoom will do. The time taken follows what is in view. */
void uc_scene_paint (const UcScene *scene, cairo_t *cr, const UcPaintOptions *options);
