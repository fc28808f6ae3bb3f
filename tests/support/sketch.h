/* Small maps written as text, for tests. */
#pragma once

#include "model/layout.h"

/* Every letter or digit in @picture is a station with that id and name; columns and rows (ended
 * by "\n") are 100 apart. @lines holds lines apart by spaces, with ids and names "L0", "L1" and so
 * on. Each is routes apart by "+", and each route its stations in order. A route that ends in "*"
 * is a ring. "<" or ">" before or after a route marks that end left or right.
 *
 *   uc_sketch ("a..b\n.cd.\ne..f", "acdf ecdb+cda <cd") */
UcMap *uc_sketch (const char *picture, const char *lines);
UcNetwork *uc_sketch_network (const char *picture, const char *lines);

guint uc_sketch_station (const UcMap *map, char id);

/* The port of station ends[0] that leads to station ends[1]. */
guint uc_sketch_port (const UcNetwork *network, const char *ends);

/* Sets that port's order, from the digits of its lines, left to right looking out. */
void uc_sketch_order (UcLayout *layout, const UcNetwork *network, const char *ends,
                      const char *digits);

/* Pins a track likewise, travelling from ends[0] to ends[1]. */
void uc_sketch_pin (UcMap *map, const char *ends, const char *digits);
