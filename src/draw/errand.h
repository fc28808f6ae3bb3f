/* A short piece of work that another thread may do, while the caller does something else.
 *
 * The threads are kept: one that is woken finds a free core at once, whereas a new one may wait
 * several milliseconds behind its parent. */
#pragma once

#include <glib.h>

typedef struct UcErrand UcErrand;
typedef void (*UcErrandFunc) (gpointer data);

UcErrand *uc_errand_start (UcErrandFunc func, gpointer data);

/* Returns once the work is done, and frees @errand. If no thread has begun it, the caller does. */
void uc_errand_finish (UcErrand *errand);
