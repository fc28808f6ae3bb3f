#include "draw/labels/stand.h"

/* In ems: the space that labels keep between them, and the space that they would like. */
#define SPACE_ALONG 0.45
#define SPACE_ACROSS 0.18
#define ROOM_ALONG 0.9
#define ROOM_ACROSS 0.45

#define FAVOUR_BONUS 2.5F
#define N_HASTY_SPOTS 4

UcBox
uc_label_bounds (const UcLabel *label)
{
  UcBox bounds = uc_frame_bounds (&label->frame);
  return label->has_leader ? uc_box_add (bounds, label->leader[0]) : bounds;
}

void
uc_placer_set_standing (UcPlacer *placer, guint index, gboolean standing)
{
  UcWork *work = &placer->work[index];
  work->standing = standing && work->label->spot != UC_SPOT_OMITTED;
  uc_grid_set (placer->grid, index, work->standing ? uc_label_bounds (work->label) : UC_BOX_EMPTY);
}

static float
leader_cost (const UcLabel *label, const UcLabel *other, double em)
{
  if (!label->has_leader)
    return 0;
  UcFrame leader =
      uc_frame_from_segment (label->leader[0], label->leader[1], 2 * SPACE_ACROSS * em);
  if (uc_frames_overlap (&leader, &other->frame))
    return UC_COST_OVERLAP / 4;
  return other->has_leader && uc_segments_cross (label->leader[0], label->leader[1],
                                                 other->leader[0], other->leader[1], NULL)
             ? 6
             : 0;
}

/* What a label owes to those that stand near it. */
static float
crowd_cost (UcPlacer *placer, const UcLabel *label, float limit)
{
  double em = placer->em;
  UcFrame space = uc_frame_grow (label->frame, SPACE_ALONG * em, SPACE_ACROSS * em);
  UcFrame room = uc_frame_grow (label->frame, ROOM_ALONG * em, ROOM_ACROSS * em);
  guint n_near;
  const guint *near = uc_grid_search (
      placer->grid, uc_box_grow (uc_label_bounds (label), ROOM_ALONG * em), &n_near);
  float cost = 0;
  placer->steps += uc_crowd_steps (n_near);
  for (guint i = 0; i < n_near && cost < limit; i++) {
    const UcLabel *other = placer->work[near[i]].label;
    cost += leader_cost (label, other, em) + leader_cost (other, label, em);
    if (!uc_frames_overlap (&room, &other->frame))
      continue;
    if (uc_frames_overlap (&space, &other->frame))
      cost += UC_COST_OVERLAP * (uc_frames_overlap (&label->frame, &other->frame) ? 1.3F : 0.4F);
    else if (other->station != label->station)
      cost += 0.8F;
  }
  return cost;
}

guint
uc_placer_next_on_run (const UcPlacer *placer, guint port)
{
  const UcGeometry *geometry = placer->geometry;
  guint far = uc_network_far_station (geometry->network, port);
  UcPoint chord = uc_point_sub (geometry->stations[far].at,
                                geometry->stations[geometry->network->ports[port].station].at);
  double straight = 0.93 * uc_point_length (chord);
  gboolean is_run =
      uc_point_dot (chord, geometry->ports[port].direction) > straight &&
      -uc_point_dot (chord, geometry->ports[uc_port_opposite (port)].direction) > straight;
  return is_run ? placer->name_of[far] : UC_NONE;
}

/* What a name owes for differing from its neighbours on a straight run. */
static float
run_cost (const UcPlacer *placer, const UcLabel *label)
{
  const UcNetwork *network = placer->geometry->network;
  guint degree = uc_network_degree (network, label->station);
  float cost = 0;
  for (guint i = 0; i < degree && !label->is_badges; i++) {
    guint port = uc_network_port_at (network, label->station, i),
          next = uc_placer_next_on_run (placer, port);
    if (next == UC_NONE || !placer->work[next].standing)
      continue;
    const UcLabel *other = placer->work[next].label;
    if (other->spot == UC_NONE || uc_spot_pose (other->spot) == uc_spot_pose (label->spot))
      continue;
    UcPoint along = placer->geometry->ports[port].direction;
    double sides = uc_point_cross (along, uc_spot_direction (label->spot)) *
                   uc_point_cross (along, uc_spot_direction (other->spot));
    float difference =
        0.15F + (sides < -0.1 ? 0.5F : 0) + (label->frame.angle != other->frame.angle ? 0.5F : 0);
    cost +=
        degree > 2 || uc_network_degree (network, other->station) > 2 ? difference / 3 : difference;
  }
  return cost;
}

/* The whole cost of a spot for a label that is not standing, or anything from @limit up. */
static float
whole_cost (UcPlacer *placer, UcWork *work, guint spot, float limit)
{
  float bonus = spot == work->home ? UC_HOME_BONUS : 0;
  float cost = uc_spot_cost (placer, work, spot, limit + bonus) - bonus;
  if (cost >= limit || spot == UC_SPOT_OMITTED)
    return cost;
  placer->steps++;
  uc_spot_apply (placer, work, spot);
  cost += crowd_cost (placer, work->label, limit - cost);
  return cost < limit ? cost + run_cost (placer, work->label) : cost;
}

float
uc_placer_stand_at (UcPlacer *placer, guint index, guint spot)
{
  UcWork *work = &placer->work[index];
  float cost = whole_cost (placer, work, spot, INFINITY);
  work->label->cost = cost + (spot == work->home ? UC_HOME_BONUS : 0);
  uc_spot_apply (placer, work, spot);
  uc_placer_set_standing (placer, index, TRUE);
  return cost;
}

float
uc_placer_settle (UcPlacer *placer, guint index, guint favoured, float limit)
{
  UcWork *work = &placer->work[index];
  guint best = UC_NONE, first[] = { work->home, UC_SPOT_OMITTED };
  float least = limit;
  for (guint i = 0; i < G_N_ELEMENTS (first); i++) {
    float cost = first[i] == UC_NONE ? INFINITY : whole_cost (placer, work, first[i], least);
    if (cost < least) {
      least = cost;
      best = first[i];
    }
  }
  for (guint spot = 0; spot < (placer->steps < placer->limit ? UC_N_SPOTS : N_HASTY_SPOTS);
       spot++) {
    if (uc_spot_floor (spot) >= least + (favoured == UC_NONE ? 0 : FAVOUR_BONUS))
      break;
    float bonus = uc_spot_pose (spot) == favoured ? FAVOUR_BONUS : 0;
    float cost = whole_cost (placer, work, spot, least + bonus) - bonus;
    if (cost < least) {
      least = cost;
      best = spot;
    }
  }
  return best == UC_NONE ? INFINITY : uc_placer_stand_at (placer, index, best);
}
