/* Section 5 of the paper: among layouts with equally few crossings, one that reads well. */
#pragma once

#include "solve/search.h"

/* Counts of what tidying lessens, most important first. */
typedef struct {
  guint cramped;     /* Crossings on tracks without a straight stretch long enough for them. */
  guint midway;      /* Crossings on tracks that touch no fork and no end of a line. */
  guint breakpoints; /* Neighbours that a track parts: fewer when lines cross in blocks. */
  guint wedges;      /* Ends between lines that run on together. */
  guint shifts;      /* Lines that step sideways, on a track or in a station with two ports. */
} UcUntidiness;

/* Returns a tidier form of the search's best layout, with no more crossings. Lines that lie as
 * they did in the search's start stay there. */
UcLayout *uc_tidy (const UcSearch *search);

UcUntidiness uc_measure_untidiness (const UcLayout *layout, const UcNetwork *network);
