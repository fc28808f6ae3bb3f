/* Where edits may put things. */
#pragma once

#include "formats/size-limits.h"

/* To a hundredth of a unit, which keeps files readable, and within what a file may hold. Adding 0
 * turns -0 into 0. */
static inline double
uc_coordinate_round (double value)
{
  return round (CLAMP (value, -UC_MAX_COORDINATE, UC_MAX_COORDINATE) * 100) / 100 + 0.0;
}

static inline UcPoint
uc_point_round (UcPoint a)
{
  return (UcPoint){ uc_coordinate_round (a.x), uc_coordinate_round (a.y) };
}
