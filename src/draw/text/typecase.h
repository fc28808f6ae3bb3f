/* The shaped text of a scene. Shaping is slow, so the scenes of successive edits share one
 * typecase, on whatever thread, until it has gathered too much that is no longer used. */
#pragma once

#include "draw/text/text.h"

typedef struct UcTypecase UcTypecase;

/* Another reference to @previous, which may be NULL, or else its successor. That takes texts from
 * @previous until uc_typecase_close(), and must not be shared before. */
UcTypecase *uc_typecase_new (const char *font, UcTypecase *previous);
void uc_typecase_close (UcTypecase *typecase);
void uc_typecase_unref (UcTypecase *typecase);

/* As uc_text_new() and uc_text_new_folded(), but the typecase owns the result. The same words give
 * the same pointer, in this typecase and in the previous one. */
const UcText *uc_typecase_set (UcTypecase *typecase, const char *first, const char *second,
                               UcWeight weight);
const UcText *uc_typecase_fold (UcTypecase *typecase, const char *first, const char *second,
                                UcWeight weight);
