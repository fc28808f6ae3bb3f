/* The shapes of placed labels. */
#include "draw/labels/badges.h"
#include "draw/shapes/compose.h"

/* In ems. */
#define LEADER_WIDTH 0.06
#define BADGE_RADIUS 0.32
#define CAP_HEIGHT 0.71

void
uc_compose_badge (GArray *shapes, const UcMap *map, const UcShape *model)
{
  UcColor color = uc_map_line (map, model->line)->color;
  double em = model->frame.height / UC_BADGE_HEIGHT, size = UC_BADGE_TEXT_SIZE * em;
  UcShape plate = *model;
  plate.text = NULL;
  plate.fill = uc_ink_from_color (color);
  plate.stroke = uc_ink_edge (color);
  plate.width = uc_ink_is_none (plate.stroke) ? 0 : 0.06 * em;
  uc_frame_trace (&plate.frame, BADGE_RADIUS * em, &plate.path);
  uc_shapes_add (shapes, &plate);

  /* It is the capitals that must look centred. */
  UcPoint centre = model->frame.centre;
  centre.y += (CAP_HEIGHT / 2 - uc_text_row_origin (model->text, 0, UC_ALIGN_CENTRE).y) * size;
  UcShape letters = uc_shape_for_text (model->sheet, model->text, centre, size);
  letters.piece = model->piece;
  letters.line = model->line;
  letters.align = UC_ALIGN_CENTRE;
  letters.fill = uc_ink_on (color);
  uc_shapes_add (shapes, &letters);
}

static void
add_leader (GArray *shapes, const UcLabel *label, UcSheet sheet, UcPiece piece, double em)
{
  if (!label->has_leader)
    return;
  UcShape leader = { .sheet = sheet,
                     .piece = piece,
                     .line = UC_NONE,
                     .round_caps = TRUE,
                     .stroke = uc_ink_fade (UC_INK_TEXT, UC_QUIET_OPACITY),
                     .width = LEADER_WIDTH * em };
  uc_path_move_to (&leader.path, label->leader[0]);
  uc_path_line_to (&leader.path, label->leader[1]);
  uc_shapes_add (shapes, &leader);
}

static void
add_badges (GArray *shapes, const UcNetwork *network, const UcLabel *label,
            const UcText *const *texts, GArray *badges)
{
  UcPoint size =
      uc_badges_arrange (network, texts, label->station, label->narrow, label->align, badges);
  double em = label->frame.height / size.y;
  for (guint i = 0; i < badges->len; i++) {
    const UcBadge *badge = &g_array_index (badges, UcBadge, i);
    UcShape model = {
      .sheet = UC_SHEET_BADGES,
      .piece = { UC_PIECE_BADGE, badge->slot },
      .line = network->slots[badge->slot].line,
      .text = badge->text,
      .frame = { uc_frame_point (&label->frame, uc_point_scale (badge->frame.centre, em)),
                 badge->frame.width * em, badge->frame.height * em, 0 },
    };
    if (i == 0)
      add_leader (shapes, label, model.sheet, model.piece, em);
    uc_compose_badge (shapes, network->map, &model);
  }
}

static void
add_name (GArray *shapes, const UcLabel *label, double em)
{
  UcShape name = { .sheet = UC_SHEET_NAMES,
                   .piece = { UC_PIECE_NAME, label->station },
                   .line = UC_NONE };
  add_leader (shapes, label, name.sheet, name.piece, em);
  if (label->overlaps) {
    /* What it covers is veiled, so that both can still be read. */
    UcShape veil = name;
    veil.role = UC_ROLE_VEIL;
    veil.fill = uc_ink_fade (UC_INK_PAPER, 0.72);
    UcFrame padded = uc_frame_grow (label->frame, 0.12 * em, 0);
    uc_frame_trace (&padded, 0.25 * em, &veil.path);
    uc_shapes_add (shapes, &veil);
  }
  name.fill = UC_INK_TEXT;
  name.text = label->text;
  name.frame = label->frame;
  name.align = label->align;
  uc_shapes_add (shapes, &name);
}

void
uc_compose_labels (GArray *shapes, const UcNetwork *network, const UcLabels *labels)
{
  g_autoptr (GArray) badges = g_array_new (FALSE, FALSE, sizeof (UcBadge));
  for (guint i = 0; i < labels->n; i++)
    if (labels->all[i].is_badges && labels->all[i].frame.width > 0)
      add_badges (shapes, network, &labels->all[i], labels->badge_texts, badges);
  for (guint i = 0; i < labels->n; i++)
    if (!labels->all[i].is_badges)
      add_name (shapes, &labels->all[i], labels->em);
}

void
uc_compose_landmarks (GArray *shapes, const UcGeometry *geometry, const UcLabels *labels,
                      const GArray *landmarks)
{
  for (guint i = 0; i < landmarks->len; i++) {
    const UcLandmark *landmark = &g_array_index (landmarks, UcLandmark, i);
    const UcLabel *label = &labels->all[landmark->label];
    double size = uc_landmark_size (landmark->tier, labels->em);
    UcShape name = { .sheet = UC_SHEET_LANDMARKS, .line = UC_NONE, .tier = landmark->tier },
            dot = name;
    dot.fill = UC_INK_PAPER;
    dot.stroke = name.fill = UC_INK_TEXT;
    dot.width = 0.11 * size;
    uc_path_add_rounded (&dot.path, &geometry->stations[label->station].at, 1, 0.22 * size);
    uc_shapes_add (shapes, &dot);
    name.text = label->text;
    name.frame = uc_landmark_frame (landmark, geometry, labels, &name.align);
    uc_shapes_add (shapes, &name);
  }
}
