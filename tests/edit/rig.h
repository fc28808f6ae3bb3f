/* An editor driven as the window drives it, but without a display. Places are on the map. */
#pragma once

#include "edit/commands.h"
#include "edit/input.h"
#include "support/sketch.h"

typedef struct {
  UcEditor *editor;
  UcModifiers modifiers; /* Held for the following events. */
  UcChange changes;      /* All since this was last cleared. */
  gboolean unsolved;     /* The solver does not answer. */
  char *text;
} Rig;

/* From a sketch, see sketch.h, or from a map. */
Rig *rig_new (const char *picture, const char *lines);
Rig *rig_new_for_map (const UcMap *map);
void rig_free (Rig *rig);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Rig, rig_free)

/* Acts on a change: solves, and hands over the new scene. */
UcChange rig_apply (Rig *rig, UcChange change);

void rig_send (Rig *rig, UcPointerAction action, UcPoint at, guint n_presses);
void rig_hover (Rig *rig, double x, double y);
void rig_click (Rig *rig, double x, double y);
void rig_shift_click (Rig *rig, double x, double y);
void rig_double_click (Rig *rig, double x, double y);
void rig_drag (Rig *rig, UcPoint from, UcPoint to);
UcChange rig_key (Rig *rig, UcKey key);
UcChange rig_run (Rig *rig, UcCommand command);
void rig_tool (Rig *rig, UcTool tool);
void rig_type (Rig *rig, const char *text, UcTextEnd end);

/* Paints the overlay, and counts the pixels that it touches within @radius of a place. */
guint rig_count_ink (Rig *rig, UcPoint at, int radius);

const UcMap *rig_map (const Rig *rig);
const UcGeometry *rig_geometry (const Rig *rig);
UcTrack *rig_track (const Rig *rig, const char *ends);
guint rig_selected (const Rig *rig, UcItemKind kind);
gboolean rig_hints (const Rig *rig, const char *words);

/* These lend their text until the next call. The first is what Save would write. */
const char *rig_saved (Rig *rig);
const char *rig_lines (Rig *rig);

/* The lines in a sketch's notation. A new station, whose id is such as "s3", appears as "3". */
char *describe_lines (const UcMap *map);

/* The digits of a stored order or a pin. */
char *describe_order (const GArray *order);

#define assert_point(point, expected_x, expected_y)                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_assert_cmpfloat_with_epsilon ((point).x, expected_x, 0.011);                                 \
    g_assert_cmpfloat_with_epsilon ((point).y, expected_y, 0.011);                                 \
  }                                                                                                \
  G_STMT_END

#define assert_described(description, expected)                                                    \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *described = (description);                                                    \
    g_assert_cmpstr (described, ==, expected);                                                     \
  }                                                                                                \
  G_STMT_END
