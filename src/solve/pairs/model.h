/* The exact model: a formula whose least cost gives the fewest crossings. */
#pragma once

#include "solve/knots.h"
#include "solve/pairs/table.h"

typedef struct {
  UcPairTable *table;
  gint64 station_weight; /* The cost of one station crossing. */
  gint64 offset;         /* The formula's cost of a valid layout, beyond its crossings. */
  gboolean complete;     /* FALSE if building was cut short; uc_model_bound() still holds. */
} UcModel;

/* Where it has a choice, the model leans to the complete layout @like, which must outlive it. */
UcModel *uc_model_new (const UcRuns *runs, UcVariant variant, const UcKnots *knots,
                       const UcLayout *like, const UcStop *stop);

/* Only as much of the model as its first bound needs: the crossings forced pair by pair. */
UcModel *uc_model_new_bound_only (const UcRuns *runs, UcVariant variant, const UcKnots *knots,
                                  const UcStop *stop);

void uc_model_free (UcModel *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcModel, uc_model_free)

/* The bound on crossings that follows from a bound on the formula's cost. */
static inline guint
uc_model_bound (const UcModel *model, gint64 cost)
{
  return MAX (cost - model->offset, 0);
}
