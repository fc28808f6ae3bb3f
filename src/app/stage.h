/* Keeps a scene in step with a network and its layout.
 *
 * After an edit the scene is rebuilt at once, since the editor hit-tests on it
 * and an edit touches little. A solver's layout may touch everything, and is built on a thread. So
 * is the scene in which an unsettled geometry settles, once the edits pause. */
#pragma once

#include "draw/scene.h"

typedef struct UcStage UcStage;

/* Says that uc_stage_get_scene() has a new answer. */
typedef void (*UcStageChanged) (gpointer data);

UcStage *uc_stage_new (UcStageChanged changed, gpointer data);
void uc_stage_free (UcStage *stage);

/* Takes up a scene that was built elsewhere. */
void uc_stage_reset (UcStage *stage, const UcScene *scene);

void uc_stage_follow (UcStage *stage, const UcNetwork *network, const UcLayout *layout);
const UcScene *uc_stage_get_scene (const UcStage *stage);
