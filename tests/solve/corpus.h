/* The maps in the folder that $UNCROSS_MAPS names, by the rows of its expected.tsv. */
#pragma once

#include "model/count.h"

typedef struct {
  char *name; /* Such as "real/berlin.metro". */
  UcMap *map;
  UcVariant variant;
  UcCount optimum;
} UcCorpusRow;

/* The rows, or NULL if the variable is not set. */
GArray *uc_corpus_load (void);
