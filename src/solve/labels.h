/* What explanations and refusals call the lines and stations of a network. */
#pragma once

#include "model/network.h"

/* A station without a name is placed by a named one nearby. The text needs no freeing. */
const char *uc_port_station_label (const UcNetwork *network, guint port);

static inline const char *
uc_slot_station_label (const UcNetwork *network, guint slot)
{
  return uc_port_station_label (network, network->slots[slot].port);
}

static inline const char *
uc_slot_line_label (const UcNetwork *network, guint slot)
{
  return uc_line_label (uc_map_line (network->map, network->slots[slot].line));
}
