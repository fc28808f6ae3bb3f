#include "model/variant.h"

static const char *const names[UC_N_VARIANTS] = { "free", "periphery", "sides" };

const char *
uc_variant_to_string (UcVariant variant)
{
  return names[variant];
}

gboolean
uc_variant_from_string (const char *name, UcVariant *variant)
{
  for (guint i = 0; i < UC_N_VARIANTS; i++) {
    if (g_strcmp0 (name, names[i]) == 0) {
      *variant = i;
      return TRUE;
    }
  }
  return FALSE;
}

UcSide
uc_side_flip (UcSide side)
{
  if (side == UC_SIDE_AUTO)
    return side;
  return side == UC_SIDE_LEFT ? UC_SIDE_RIGHT : UC_SIDE_LEFT;
}
