#include "app/stage.h"

#include "app/worker.h"

struct UcStage {
  UcScene *scene;
  UcWorker *worker;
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
  uc_worker_free (stage->worker);
  g_clear_pointer (&stage->scene, uc_scene_unref);
  g_free (stage);
}

void
uc_stage_reset (UcStage *stage, const UcScene *scene)
{
  uc_worker_abandon (stage->worker);
  show_scene (stage, (gpointer) scene);
}

void
uc_stage_follow (UcStage *stage, const UcNetwork *network, const UcLayout *layout)
{
  if (!stage->scene || uc_scene_get_network (stage->scene) != network) {
    g_autoptr (UcScene) scene = uc_scene_new (network, layout, NULL, stage->scene);
    uc_stage_reset (stage, scene);
  } else if (uc_layout_equal (uc_scene_get_layout (stage->scene), layout)) {
    uc_worker_abandon (stage->worker);
  } else {
    Job job = { uc_scene_ref (stage->scene), uc_layout_copy (layout) };
    uc_worker_queue (stage->worker, g_memdup2 (&job, sizeof job));
  }
}

const UcScene *
uc_stage_get_scene (const UcStage *stage)
{
  return stage->scene;
}
