#include "edit/ops/ends.h"

/* The ends of a line's routes are numbered 2r for the start and 2r + 1 for the finish. Returns
 * the first from @first on that lies at the slot, or UC_NONE. */
static guint
find_end (const UcNetwork *network, guint slot, guint first)
{
  const UcLine *line = uc_map_line (network->map, network->slots[slot].line);
  guint port = network->slots[slot].port;

  for (guint end = first; end < 2 * line->routes->len; end++) {
    const UcRoute *route = uc_line_route (line, end / 2);
    guint last = route->stations->len - 1;
    if (!route->ring && uc_route_stop (route, end & 1 ? last : 0) == network->ports[port].station &&
        uc_route_stop (route, end & 1 ? last - 1 : 1) == uc_network_far_station (network, port))
      return end;
  }
  return UC_NONE;
}

gboolean
uc_end_is_markable (const UcNetwork *network, guint slot)
{
  return uc_network_is_end (network, slot) && find_end (network, slot, 0) != UC_NONE;
}

gboolean
uc_end_is_start (const UcNetwork *network, guint slot)
{
  return find_end (network, slot, 0) % 2 == 0;
}

UcSide
uc_end_get_side (const UcNetwork *network, guint slot)
{
  UcSide side = network->slots[slot].side;
  return uc_end_is_start (network, slot) ? side : uc_side_flip (side);
}

void
uc_edit_mark_end (UcMap *map, const UcNetwork *network, guint slot, UcSide side)
{
  const UcLine *line = uc_map_line (map, network->slots[slot].line);

  for (guint end = find_end (network, slot, 0); end != UC_NONE;
       end = find_end (network, slot, end + 1)) {
    UcRoute *route = uc_line_route (line, end / 2);
    *(end & 1 ? &route->end_side : &route->start_side) = side;
    side = UC_SIDE_AUTO; /* One mark is enough, and others could contradict it. */
  }
}
