/* The states that undo and redo lead to. */
#pragma once

#include "edit/selection.h"
#include "edit/snapshot.h"

typedef struct {
  UcSnapshot *snapshot;
  UcSelection *selection;
  guint state;
} UcMoment;

/* Each stack holds UcMoment pointers, the nearest last. */
typedef struct {
  UcSnapshotStore *store;
  GPtrArray *past, *future;
} UcHistory;

UcHistory *uc_history_new (void);
void uc_history_free (UcHistory *history);

UcMoment *uc_moment_new (UcHistory *history, const UcNetwork *network, const UcLayout *layout,
                         const UcSelection *selection, guint state);
void uc_moment_free (UcMoment *moment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcMoment, uc_moment_free)
