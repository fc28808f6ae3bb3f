/* Stands one label among the others, at the cost of crowding them. */
#pragma once

#include "draw/labels/placer.h"

/* What a label gains by staying where it was before an edit. */
#define UC_HOME_BONUS 1.2F

UcBox uc_label_bounds (const UcLabel *label);

void uc_placer_set_standing (UcPlacer *placer, guint index, gboolean standing);

/* The name that follows on a straight run, beyond a station's port; or UC_NONE. */
guint uc_placer_next_on_run (const UcPlacer *placer, guint port);

float uc_placer_stand_at (UcPlacer *placer, guint index, guint spot);

/* Stands a label on its best spot, preferring a pose unless that is UC_NONE. Returns the cost, or
 * INFINITY and leaves the label lifted if no spot costs less than @limit. */
float uc_placer_settle (UcPlacer *placer, guint index, guint favoured, float limit);
