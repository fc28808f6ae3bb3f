/* Which part of the map a canvas shows. Pixels count from the canvas's top left corner. */
#pragma once

#include "model/point.h"

#define UC_MIN_ZOOM 0.002
#define UC_MAX_ZOOM 32.0

typedef struct {
  UcPoint centre;       /* The map point in the middle, which stays there on a resize. */
  double zoom;          /* Pixels per map unit. */
  double width, height; /* In pixels. */
} UcViewport;

UcPoint uc_viewport_to_map (const UcViewport *viewport, UcPoint pixel);
UcPoint uc_viewport_to_screen (const UcViewport *viewport, UcPoint at);

/* Moves the picture by some pixels. */
void uc_viewport_pan (UcViewport *viewport, UcPoint pixels);

/* Multiplies the zoom, within its limits. What is under @pixel stays there. */
void uc_viewport_zoom_at (UcViewport *viewport, double factor, UcPoint pixel);

/* Shows the box between two corners with a margin, but does not blow up a small one. */
void uc_viewport_fit (UcViewport *viewport, UcPoint min, UcPoint max);

/* Pans as little as brings a map point well into view. Returns whether it had to. */
gboolean uc_viewport_reveal (UcViewport *viewport, UcPoint at);
