/* Where the Line tool is drawing, and how it lengthens a line from there. */
#pragma once

#include "model/network.h"

typedef struct {
  guint line;         /* UC_NONE for a new line, until it has two stops. */
  guint route;        /* UC_NONE until it exists. */
  guint tip;          /* The last stop's station; UC_NONE before the first. */
  gboolean backwards; /* It adds at the route's start. */
  gboolean flipped;   /* The next elbow goes the other way round. */
} UcPen;

#define UC_PEN_LIFTED ((UcPen){ UC_NONE, UC_NONE, UC_NONE, FALSE, FALSE })

/* NULL until it exists. */
UcRoute *uc_pen_get_route (const UcMap *map, const UcPen *pen);

/* The station @distance stops back from the tip. */
guint uc_pen_stop_before (const UcRoute *route, const UcPen *pen, guint distance);

/* The direction in which the line arrives at the tip, or { 0, 0 }. */
UcPoint uc_pen_get_heading (const UcPen *pen, const UcNetwork *network);

/* Extends the route that really ends at the station, or else gets ready to branch there. */
void uc_pen_put_on (UcPen *pen, const UcNetwork *network, guint station);

/* Draws on to a station, by a new track with this elbow unless there is one. */
void uc_pen_add_stop (UcMap *map, UcPen *pen, guint station, UcElbow elbow, gboolean closing);
