/* What labels keep clear of: tracks, stations, walking links and text that the user has placed.
 * For one thread at a time. */
#pragma once

#include "draw/frame.h"
#include "draw/geometry/geometry.h"

typedef struct UcObstacles UcObstacles;

/* @frames holds UcFrames. @em, the size of the text to come, tunes the index. */
UcObstacles *uc_obstacles_new (const UcGeometry *geometry, const GArray *frames, double em);
void uc_obstacles_free (UcObstacles *obstacles);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcObstacles, uc_obstacles_free)

/* A UcFingerprint of each obstacle. */
GArray *uc_obstacles_fingerprint (const UcObstacles *obstacles);

/* A station's outline without curves, and how far its paint reaches beyond that. For a junction
 * it is a single point. */
const UcPath *uc_obstacles_outline (UcObstacles *obstacles, guint station, double *reach);

/* What lies around a frame that belongs to a station. */
typedef struct {
  guint n_hits;    /* Obstacles within the clearance. Counting stops at a few. */
  double track;    /* The distance to the nearest track that does not lead to the station. */
  double stranger; /* The distance to the nearest other station. */
  gboolean on_highlight;
  guint n_near; /* How many obstacles there were to look at. */
} UcSurroundings;

/* Distances are capped at @horizon. */
UcSurroundings uc_obstacles_survey (UcObstacles *obstacles, const UcFrame *frame, guint station,
                                    double clearance, double horizon);
