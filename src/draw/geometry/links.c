/* Walking links: a row of dots from one station's symbol to another's. */
#include "draw/geometry/plan.h"

/* In line widths. */
#define DOT_SIZE 0.42
#define DOT_DISTANCE 0.75

#define MAX_DOTS 1000

/* Where the way from a station to @towards leaves its symbol. */
static UcPoint
leave (const UcStationShape *station, UcPoint towards)
{
  UcPoint inside = station->at, outside = towards;

  for (guint i = 0; i < 32; i++) {
    UcPoint middle = uc_point_lerp (inside, outside, 0.5);
    *(uc_path_contains (&station->outline, middle) ? &inside : &outside) = middle;
  }
  return inside;
}

void
uc_plan_draw_links (UcPlan *plan)
{
  const GArray *links = plan->network->map->links;
  const UcStationShape *stations = plan->store->geometry.stations;
  double width = plan->metrics.line_width;

  for (guint l = 0; l < links->len; l++) {
    const UcLink *link = &g_array_index (links, UcLink, l);
    UcPoint from = leave (&stations[link->from], stations[link->to].at);
    UcPoint to = leave (&stations[link->to], stations[link->from].at);
    UcPoint direction = uc_point_unit (uc_point_sub (to, from));
    double n_gaps = round (uc_point_distance (from, to) / (DOT_DISTANCE * width));

    n_gaps = CLAMP (n_gaps, 2, MAX_DOTS);
    for (guint i = 1; i < n_gaps; i++) {
      UcPoint at = uc_point_lerp (from, to, i / n_gaps);
      uc_path_move_to (&plan->scratch, at);
      uc_path_line_to (&plan->scratch, uc_point_along (at, direction, width / 50));
    }
    UcMark mark = { uc_plan_keep (plan), UC_LAYER_LINKS, UC_PAINT_NONE, UC_PAINT_INK,
                    DOT_SIZE * width,    UC_NONE,        UC_NONE,       l };
    uc_store_add (plan->store, UC_LIST_MARKS, &mark);
  }
}
