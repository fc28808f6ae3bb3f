/* A copy of unsaved work, kept apart from the user's file so that it outlives a crash.
 *
 * A draft is NAME.metro in the drafts folder, beside NAME.info, which holds its origin. Its owner
 * keeps a lock on the latter. The system lifts that lock when the owner dies, and so a draft
 * without one is an orphan. */
#pragma once

#include "app/origin.h"
#include "model/layout.h"

typedef struct UcDraft UcDraft;

/* Told after each write whether it failed. */
typedef void (*UcDraftWritten) (const GError *error, gpointer data);

/* There are no files until the first write. */
UcDraft *uc_draft_new (void);
UcDraft *uc_draft_ref (UcDraft *draft);

/* Work that has been asked for is still done, and the files stay. */
void uc_draft_unref (UcDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcDraft, uc_draft_unref)

void uc_draft_watch (UcDraft *draft, UcDraftWritten written, gpointer data);

/* Both work in the background, in the order asked. */
void uc_draft_write (UcDraft *draft, const UcNetwork *network, const UcLayout *layout,
                     const UcOrigin *origin, const char *title);
void uc_draft_discard (UcDraft *draft);

/* Locks and returns the orphans, as UcDraft pointers. */
GPtrArray *uc_draft_claim_orphans (void);

const char *uc_draft_get_path (const UcDraft *draft);

/* What an orphan's last write was given. */
const UcOrigin *uc_draft_get_origin (const UcDraft *draft);
const char *uc_draft_get_title (const UcDraft *draft);
