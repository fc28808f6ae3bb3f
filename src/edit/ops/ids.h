/* Ids for new stations and lines. */
#pragma once

#include "model/map.h"

/* The number for the next id of the form "s12" or "l3": one more than the highest in use. */
guint64 uc_map_next_station_number (const UcMap *map);
guint64 uc_map_next_line_number (const UcMap *map);

char *uc_station_id_new (guint64 number);
char *uc_line_id_new (guint64 number);
