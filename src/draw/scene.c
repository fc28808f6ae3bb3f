#include "draw/scene-private.h"
#include "draw/shapes/panels.h"
#include "solve/explain.h"

#define INERTIA 0.25        /* In pitches. */
#define SLOTS_TO_SHARE 4000 /* A smaller network is composed sooner than a thread is started. */

/* The sheets that do not depend on the names, so that another thread can compose them meanwhile. */
typedef struct {
  UcScene *scene;
  GArray *marks;
} Linework;

static UcImage *
load_backdrop (const UcMap *map, const UcScene *previous)
{
  if (!map->backdrop.png)
    return NULL;
  if (previous && previous->geometry->network->map->backdrop.png == map->backdrop.png)
    return previous->backdrop ? uc_image_ref (previous->backdrop) : NULL;
  return uc_image_new (map->backdrop.png);
}

static void
add_backdrop (UcScene *scene, const UcBackdrop *backdrop)
{
  if (!scene->backdrop || backdrop->scale <= 0)
    return;
  UcPoint size = uc_point_scale (uc_image_get_size (scene->backdrop), backdrop->scale);
  uc_shapes_add (
      scene->shapes,
      &(UcShape){
          .sheet = UC_SHEET_BACKDROP,
          .piece = { UC_PIECE_BACKDROP, 0 },
          .line = UC_NONE,
          .fill = uc_ink_fade (UC_INK_PAPER, CLAMP (backdrop->opacity, 0, 1)),
          .frame = uc_frame_from_box ((UcBox){ backdrop->at, uc_point_add (backdrop->at, size) }),
      });
}

static void
add_landmarks (UcScene *scene, UcObstacles *obstacles, const UcScene *previous)
{
  if (previous && uc_landmarks_fit (previous->landmarks, previous->labels, scene->labels)) {
    scene->landmarks = g_array_ref (previous->landmarks);
  } else {
    g_autoptr (GArray) panels = g_array_new (FALSE, FALSE, sizeof (UcFrame));
    UcFrame frame;
    for (UcPieceKind kind = UC_PIECE_TITLE; kind <= UC_PIECE_LEGEND; kind++)
      if (uc_scene_get_frame (scene, (UcPiece){ kind, 0 }, &frame))
        g_array_append_val (panels, frame);
    scene->landmarks =
        uc_landmarks_new (scene->geometry, scene->labels, obstacles, scene->bounds, panels);
  }
  uc_compose_landmarks (scene->shapes, scene->geometry, scene->labels, scene->landmarks);
}

/* Adds the badges, names, notes, title and legend, each clear of the others. Until @composer has
 * been joined, if there is one, the scene's shapes are its alone. */
static void
add_lettering (UcScene *scene, const UcScene *previous, GThread *composer)
{
  const UcGeometry *geometry = scene->geometry;
  double em = uc_labels_choose_size (geometry, previous ? previous->labels->em : 0);
  g_auto (UcPanels) panels;
  g_autoptr (GArray) notes = uc_shapes_new (0);
  g_autoptr (GArray) frames = g_array_new (FALSE, FALSE, sizeof (UcFrame));
  uc_panels_init (&panels, geometry, scene->typecase, em);
  uc_panels_list_fixed (&panels, frames);
  uc_compose_notes (notes, geometry->network->map, scene->typecase);
  for (guint i = 0; i < notes->len; i++)
    g_array_append_val (frames, uc_shapes_get (notes, i)->frame);

  g_autoptr (UcObstacles) obstacles = uc_obstacles_new (geometry, frames, em);
  scene->labels =
      uc_labels_new (geometry, obstacles, scene->typecase, em, previous ? previous->labels : NULL);
  g_clear_pointer (&composer, g_thread_join);
  uc_compose_labels (scene->shapes, geometry->network, scene->labels);
  uc_shapes_take (scene->shapes, notes);
  scene->legend_at = uc_panels_place (&panels, scene->shapes, obstacles,
                                      previous ? previous->legend_at : (UcPoint){ NAN, NAN });
  scene->bounds = uc_shapes_bounds (scene->shapes);
  add_landmarks (scene, obstacles, previous);
}

static gboolean *
find_forced (const UcGeometry *geometry, const UcLayout *layout)
{
  gboolean *forced = g_new (gboolean, geometry->n_crossings);
  for (guint i = 0; i < geometry->n_crossings; i++)
    forced[i] = uc_crossing_is_forced (geometry->network, layout, &geometry->crossings[i].crossing);
  return forced;
}

static gpointer
compose_linework (gpointer data)
{
  const Linework *linework = data;
  UcScene *scene = linework->scene;
  const UcMap *map = scene->geometry->network->map;

  scene->forced = find_forced (scene->geometry, scene->layout);
  add_backdrop (scene, &map->backdrop);
  uc_compose_features (scene->shapes, map, scene->geometry->metrics.corner_radius);
  uc_compose_glow (scene->shapes, scene->geometry, NULL);
  uc_compose_network (scene->shapes, scene->geometry, NULL);
  uc_compose_highlights (scene->shapes, scene->geometry, scene->forced, NULL);
  uc_compose_marks (linework->marks, scene->geometry);
  return NULL;
}

static void
compose (UcScene *scene, const UcScene *previous)
{
  g_autoptr (GArray) marks = uc_shapes_new (0);
  Linework linework = { scene, marks };
  GThread *composer = scene->geometry->network->n_slots >= SLOTS_TO_SHARE
                          ? g_thread_new ("composer", compose_linework, &linework)
                          : compose_linework (&linework);

  add_lettering (scene, previous, composer);
  uc_shapes_take (scene->shapes, marks);
}

UcScene *
uc_scene_new (const UcNetwork *network, const UcLayout *layout, const UcSceneOptions *options,
              const UcScene *previous)
{
  const UcMap *map = network->map;
  previous = previous && previous->original ? previous->original : previous;
  UcStyle style = map->style;
  if (options && options->override_stations)
    style.stations = options->stations;
  UcMetrics metrics =
      uc_metrics_choose (network, &style, previous ? &previous->geometry->metrics : NULL);
  metrics.inertia = INERTIA * metrics.pitch;

  UcScene *scene = g_atomic_rc_box_new0 (UcScene);
  scene->geometry = (options && options->hasty ? uc_geometry_new_hasty : uc_geometry_new_after) (
      previous ? previous->geometry : NULL, network, layout, &metrics);
  scene->layout = uc_layout_copy (layout);
  scene->shapes = uc_shapes_new (previous ? previous->shapes->len + 64 : 0);
  scene->typecase = uc_typecase_new (style.font, previous ? previous->typecase : NULL);
  scene->backdrop = load_backdrop (map, previous);
  compose (scene, previous);
  uc_typecase_close (scene->typecase);
  return scene;
}

UcScene *
uc_scene_ref (const UcScene *scene)
{
  return g_atomic_rc_box_acquire ((gpointer) scene);
}

static void
clear_own (gpointer data)
{
  UcScene *scene = data;
  g_array_unref (scene->shapes);
  uc_geometry_unref (scene->geometry);
  uc_layout_free (scene->layout);
}

static void
clear_original (gpointer data)
{
  UcScene *scene = data;
  clear_own (scene);
  uc_labels_free (scene->labels);
  g_array_unref (scene->landmarks);
  uc_typecase_unref (scene->typecase);
  g_clear_pointer (&scene->backdrop, uc_image_unref);
  g_free (scene->forced);
}

static void
clear_derived (gpointer data)
{
  clear_own (data);
  g_atomic_rc_box_release_full (((UcScene *) data)->original, clear_original);
}

void
uc_scene_unref (UcScene *scene)
{
  g_atomic_rc_box_release_full (scene, scene->original ? clear_derived : clear_original);
}

const UcNetwork *
uc_scene_get_network (const UcScene *scene)
{
  return scene->geometry->network;
}

const UcLayout *
uc_scene_get_layout (const UcScene *scene)
{
  return scene->layout;
}

const UcGeometry *
uc_scene_get_geometry (const UcScene *scene)
{
  return scene->geometry;
}

double
uc_scene_get_font_size (const UcScene *scene)
{
  return scene->labels->em;
}

UcBox
uc_scene_get_bounds (const UcScene *scene)
{
  return scene->bounds;
}

static guint
count_names (const UcScene *scene, gboolean only_overlapping)
{
  guint n = 0;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const UcShape *shape = uc_shapes_get (scene->shapes, i);
    n += shape->sheet == UC_SHEET_NAMES &&
         (only_overlapping ? shape->role == UC_ROLE_VEIL : shape->text != NULL);
  }
  return n;
}

guint
uc_scene_count_names (const UcScene *scene)
{
  return count_names (scene, FALSE);
}

guint
uc_scene_count_overlaps (const UcScene *scene)
{
  return count_names (scene, TRUE);
}
