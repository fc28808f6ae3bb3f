/* A map and its layout, packed for the undo history.
 *
 * The bytes are cut into pieces at places that depend on the content alone, and equal pieces are
 * stored once. So a snapshot costs about as much as the edit changed, not as the map holds. */
#pragma once

#include "model/layout.h"

typedef struct UcSnapshotStore UcSnapshotStore;
typedef struct UcSnapshot UcSnapshot;

/* It must outlive its snapshots. */
UcSnapshotStore *uc_snapshot_store_new (void);
void uc_snapshot_store_free (UcSnapshotStore *store);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcSnapshotStore, uc_snapshot_store_free)

/* The bytes that its snapshots take together, not counting backdrops, which they share. */
gsize uc_snapshot_store_get_size (const UcSnapshotStore *store);

/* @layout may be partial. The orders that the map stores are left out. */
UcSnapshot *uc_snapshot_new (UcSnapshotStore *store, const UcNetwork *network,
                             const UcLayout *layout);
void uc_snapshot_free (UcSnapshot *snapshot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcSnapshot, uc_snapshot_free)

/* Both must be of the same store. */
gboolean uc_snapshot_equal (const UcSnapshot *a, const UcSnapshot *b);

UcNetwork *uc_snapshot_restore (const UcSnapshot *snapshot, UcLayout **layout);
