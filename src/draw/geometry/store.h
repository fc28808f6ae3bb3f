/* A geometry with what only its own functions see. Private to this folder. */
#pragma once

#include "draw/geometry/geometry.h"

/* What tracks and stations have any number of. */
typedef enum {
  UC_LIST_CASINGS, /* UcBridge */
  UC_LIST_BRIDGES,
  UC_LIST_BENDS,
  UC_LIST_MARKS,
  UC_LIST_ENDS,
  UC_LIST_STUBS, /* UcPath: for each end, the way from its mouth to its tip. */
  UC_LIST_CROSSINGS,
  UC_LIST_STATION_CROSSINGS,
  UC_N_LISTS,
} UcList;

typedef struct UcPortPlan UcPortPlan;

typedef struct {
  UcGeometry geometry;
  UcPath *strands, *bare_strands; /* By slot; with and without the stubs of ends. */
  UcPath *turns;                  /* Like UcNetwork.turns. */
  GArray *lists[UC_N_LISTS];
  UcPath casings;

  /* The memory of the views, which later geometries may share. */
  GPtrArray *blocks;
  guint n_first_blocks; /* How many it took when nothing was shared. */
  UcPathNode *spare;    /* What is left of the last. */
  guint n_spare;

  /* What a later geometry needs to tell what it can share. */
  gboolean gliding;
  guint (*list_starts)[UC_N_LISTS]; /* For each track, then each station, and one more. */
  UcPortPlan *ports;
  double *lanes;
  UcPoint *nudges;
  guint8 *meets_earlier; /* By track: whether it has an overpass with one of a lower index. */
} UcStore;

UcStore *uc_store_new (const UcNetwork *network, const UcMetrics *metrics);

/* Starts with the memory of another store, and its shapes of lines, tracks, ports and stations. */
void uc_store_inherit (UcStore *store, const UcStore *previous);

/* Moves the nodes of @path into the store, and returns a view of them. */
UcPath uc_store_keep (UcStore *store, UcPath *path);

/* Fills in the geometry's lists, casings and bounds. */
UcGeometry *uc_store_finish (UcStore *store);

static inline void
uc_store_add (UcStore *store, UcList list, gconstpointer item)
{
  g_array_append_vals (store->lists[list], item, 1);
}
