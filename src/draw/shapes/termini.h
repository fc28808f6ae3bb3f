/* Where a line runs, in words. */
#pragma once

#include "model/network.h"

/* Such as "Harbour – Airport / Fair", with the ends of branches while it stays within
 * @max_characters. NULL if the line has no named station. */
char *uc_describe_termini (const UcNetwork *network, guint line, guint max_characters);
