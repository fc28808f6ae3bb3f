#include "app/stage.h"

#include "app/worker.h"

#define SETTLE_DELAY_MS 150

struct UcStage {
  UcScene *scene;
  UcWorker *worker;
  guint settle_timeout;
  UcStageChanged changed;
  gpointer data;
};

typedef struct {
  UcScene *before;
  UcLayout *layout;
} Job;

static void
run_job (UcJob *running, gpointer input, GCancellable *cancellable)
{
  const Job *job = input;
  uc_job_post (running,
               uc_scene_new (uc_scene_get_network (job->before), job->layout, NULL, job->before));
}

static void
free_job (gpointer input)
{
  Job *job = input;

  uc_scene_unref (job->before);
  uc_layout_free (job->layout);
  g_free (job);
}

static void
show_scene (gpointer owner, gpointer scene)
{
  UcStage *stage = owner;
  g_autoptr (UcScene) before = stage->scene;

  stage->scene = uc_scene_ref (scene);
  stage->changed (stage->data);
}

UcStage *
uc_stage_new (UcStageChanged changed, gpointer data)
{
  static const UcWorkerClass klass = { run_job, show_scene, free_job,
                                       (GDestroyNotify) uc_scene_unref };
  UcStage *stage = g_new0 (UcStage, 1);

  stage->worker = uc_worker_new (&klass, stage);
  stage->changed = changed;
  stage->data = data;
  return stage;
}

void
uc_stage_free (UcStage *stage)
{
  g_clear_handle_id (&stage->settle_timeout, g_source_remove);
  uc_worker_free (stage->worker);
  g_clear_pointer (&stage->scene, uc_scene_unref);
  g_free (stage);
}

static void
queue_scene (UcStage *stage, const UcLayout *layout)
{
  Job job = { uc_scene_ref (stage->scene), uc_layout_copy (layout) };

  g_clear_handle_id (&stage->settle_timeout, g_source_remove);
  uc_worker_queue (stage->worker, g_memdup2 (&job, sizeof job));
}

static void
settle (gpointer data)
{
  UcStage *stage = data;

  stage->settle_timeout = 0;
  queue_scene (stage, uc_scene_get_layout (stage->scene));
}

/* Drops the work in hand, since all that @scene may lack is to settle. */
static void
stay_with (UcStage *stage, const UcScene *scene)
{
  uc_worker_abandon (stage->worker);
  g_clear_handle_id (&stage->settle_timeout, g_source_remove);
  if (uc_scene_get_geometry (scene)->unsettled)
    stage->settle_timeout = g_timeout_add_once (SETTLE_DELAY_MS, settle, stage);
}

void
uc_stage_reset (UcStage *stage, const UcScene *scene)
{
  stay_with (stage, scene);
  show_scene (stage, (gpointer) scene);
}

void
uc_stage_follow (UcStage *stage, const UcNetwork *network, const UcLayout *layout)
{
  if (!stage->scene || uc_scene_get_network (stage->scene) != network) {
    g_autoptr (UcScene) scene =
        uc_scene_new (network, layout, &(UcSceneOptions){ .hasty = TRUE }, stage->scene);
    uc_stage_reset (stage, scene);
  } else if (uc_layout_equal (uc_scene_get_layout (stage->scene), layout)) {
    stay_with (stage, stage->scene);
  } else {
    queue_scene (stage, layout);
  }
}

const UcScene *
uc_stage_get_scene (const UcStage *stage)
{
  return stage->scene;
}
