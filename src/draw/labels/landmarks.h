/* What the canvas shows in place of names that are too small to read: those of the termini and
 * interchanges that find room, in a larger size. Each *tier* is √2 times the size of the last. */
#pragma once

#include "draw/labels/labels.h"

#define UC_N_LANDMARK_TIERS 7

typedef struct {
  guint tier; /* From 1. */
  guint label, pose;
  guint64 key; /* The label's. */
} UcLandmark;

/* Returns UcLandmarks that lie within @page and clear of the UcFrames in @panels. */
GArray *uc_landmarks_new (const UcGeometry *geometry, const UcLabels *labels,
                          UcObstacles *obstacles, UcBox page, const GArray *panels);

/* Whether landmarks that were chosen for @before will do for @after. */
gboolean uc_landmarks_fit (const GArray *landmarks, const UcLabels *before, const UcLabels *after);

UcFrame uc_landmark_frame (const UcLandmark *landmark, const UcGeometry *geometry,
                           const UcLabels *labels, UcAlign *align);

/* The font size of a tier, where names have the size @em. */
static inline double
uc_landmark_size (guint tier, double em)
{
  return 2.4 * em * exp2 (tier / 2.0);
}
