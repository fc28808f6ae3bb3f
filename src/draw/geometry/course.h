/* Turns a track's points into the spine of its bundle. */
#pragma once

#include "draw/geometry/plan.h"

/* Memory that serves one track after another. */
typedef struct {
  GArray *corners, *joints;
} UcCourse;

UcCourse uc_course_new (void);
void uc_course_clear (UcCourse *course);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (UcCourse, uc_course_clear)

/* The spine from a track's `from` station to its `to` station, valid until the next call. No bend
 * of it is too tight for the bundle, and the innermost line has @radius where there is room. */
UcSpine uc_course_trace (UcCourse *course, const UcPlan *plan, guint track, double radius);

/* How far before its corner a bend starts, given its uc_unit_setback(), the distance @half from its
 * spine to its innermost line, and the @radius that this line should have. */
UcDemand uc_course_setback (const UcMetrics *metrics, double unit, double half, double radius);
