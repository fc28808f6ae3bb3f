#include "edit/viewport.h"

#define FIT_MARGIN 24.0
#define MAX_FIT_ZOOM 2.0
#define REVEAL_MARGIN 60.0

static UcPoint
middle (const UcViewport *viewport)
{
  return (UcPoint){ viewport->width / 2, viewport->height / 2 };
}

UcPoint
uc_viewport_to_map (const UcViewport *viewport, UcPoint pixel)
{
  UcPoint offset = uc_point_sub (pixel, middle (viewport));
  return uc_point_add (viewport->centre, uc_point_scale (offset, 1 / viewport->zoom));
}

UcPoint
uc_viewport_to_screen (const UcViewport *viewport, UcPoint at)
{
  UcPoint offset = uc_point_sub (at, viewport->centre);
  return uc_point_add (middle (viewport), uc_point_scale (offset, viewport->zoom));
}

void
uc_viewport_pan (UcViewport *viewport, UcPoint pixels)
{
  viewport->centre = uc_point_sub (viewport->centre, uc_point_scale (pixels, 1 / viewport->zoom));
}

void
uc_viewport_zoom_at (UcViewport *viewport, double factor, UcPoint pixel)
{
  UcPoint anchor = uc_viewport_to_map (viewport, pixel);
  viewport->zoom = CLAMP (viewport->zoom * factor, UC_MIN_ZOOM, UC_MAX_ZOOM);
  uc_viewport_pan (viewport, uc_point_sub (pixel, uc_viewport_to_screen (viewport, anchor)));
}

void
uc_viewport_fit (UcViewport *viewport, UcPoint min, UcPoint max)
{
  double across = fmax (viewport->width - 2 * FIT_MARGIN, 1) / fmax (max.x - min.x, 1);
  double down = fmax (viewport->height - 2 * FIT_MARGIN, 1) / fmax (max.y - min.y, 1);
  viewport->centre = uc_point_lerp (min, max, 0.5);
  viewport->zoom = CLAMP (fmin (across, down), UC_MIN_ZOOM, MAX_FIT_ZOOM);
}

static double
shortfall (double position, double size)
{
  double margin = fmin (REVEAL_MARGIN, size / 2);
  return CLAMP (position, margin, size - margin) - position;
}

gboolean
uc_viewport_reveal (UcViewport *viewport, UcPoint at)
{
  UcPoint pixel = uc_viewport_to_screen (viewport, at);
  UcPoint shift = { shortfall (pixel.x, viewport->width), shortfall (pixel.y, viewport->height) };
  uc_viewport_pan (viewport, shift);
  return shift.x != 0 || shift.y != 0;
}
