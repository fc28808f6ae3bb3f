/* The shaped text of one scene. Shaping is slow, so a scene takes what it can from the last. */
#pragma once

#include "draw/text/text.h"

typedef struct UcTypecase UcTypecase;

/* @previous may be NULL. It is only read, and only until uc_typecase_close(). */
UcTypecase *uc_typecase_new (const char *font, const UcTypecase *previous);
void uc_typecase_close (UcTypecase *typecase);
void uc_typecase_free (UcTypecase *typecase);

/* As uc_text_new() and uc_text_new_folded(), but the typecase owns the result. The same words give
 * the same pointer, in this typecase and in the previous one. */
const UcText *uc_typecase_set (UcTypecase *typecase, const char *first, const char *second,
                               UcWeight weight);
const UcText *uc_typecase_fold (UcTypecase *typecase, const char *first, const char *second,
                                UcWeight weight);
