/* Finds the track between two stations in constant time, while a map is being built. */
#pragma once

#include "model/map.h"

typedef struct UcTrackIndex UcTrackIndex;

UcTrackIndex *uc_track_index_new (const UcMap *map);
void uc_track_index_free (UcTrackIndex *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcTrackIndex, uc_track_index_free)

/* The track between two stations, either way round, or UC_NONE. */
guint uc_track_index_find (const UcTrackIndex *index, guint a, guint b);

/* The same, but adds a straight track from @a to @b to the map when there is none. */
guint uc_track_index_ensure (UcTrackIndex *index, UcMap *map, guint a, guint b);
