/* The writers of other tools' formats. */
#pragma once

#include "model/map.h"

GBytes *uc_line_graph_write (const UcMap *map);
GBytes *uc_table_write (const UcMap *map);
