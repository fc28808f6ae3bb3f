/* Takes measurements of a geometry from its paths alone. */
#pragma once

#include "draw/geometry/geometry.h"
#include "support/sketch.h"

/* Draws a map with lines 8 wide and 2 apart. @orders holds words such as "ab=102", apart by spaces,
 * for uc_sketch_order(); on the other tracks no lines cross. */
UcGeometry *uc_measure_draw (UcMap *map, const char *orders);

/* Appends the points where two paths cross to @points, which may be NULL, and returns their number.
 */
guint uc_measure_crossings (const UcPath *a, const UcPath *b, GArray *points);

/* The greatest angle, in degrees, by which a path changes direction at a node. */
double uc_measure_kink (const UcPath *path);

/* The least and the greatest distance from the points of @a to @b. */
void uc_measure_gap (const UcPath *a, const UcPath *b, double *least, double *greatest);

guint uc_measure_count (const UcPath *path, UcPathVerb verb);

/* Asserts that all coordinates are finite, and that every turn starts where its strand stops. */
void uc_measure_assert_whole (const UcGeometry *geometry);

/* Asserts that two strands of a track cross just where the layout has a crossing, at its point. */
void uc_measure_assert_true (const UcGeometry *geometry, const UcLayout *layout);

#define uc_assert_near(point, x_, y_, tolerance)                                                   \
  g_assert_cmpfloat (uc_point_distance (point, (UcPoint){ x_, y_ }), <=, tolerance)
