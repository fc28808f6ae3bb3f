/* The rules for where a line may end in its port. */
#pragma once

#include <glib.h>

typedef enum {
  UC_VARIANT_FREE,      /* Anywhere (MLCM). */
  UC_VARIANT_PERIPHERY, /* Never between two lines that run on (MLCM-P). */
  UC_VARIANT_SIDES,     /* Periphery, and on the marked side (MLCM-PA). */
} UcVariant;

#define UC_N_VARIANTS 3

typedef enum {
  UC_SIDE_AUTO,
  UC_SIDE_LEFT,
  UC_SIDE_RIGHT,
} UcSide;

/* The untranslated name that files and the command line use. */
const char *uc_variant_to_string (UcVariant variant);
gboolean uc_variant_from_string (const char *name, UcVariant *variant);

/* The same side, for somebody who travels the other way. */
UcSide uc_side_flip (UcSide side);
