/* The language of messages. */
#pragma once

/* Adopts the user's locale and finds our catalogues, whether the program runs from its build
 * folder, from its prefix, or from a prefix that has been moved. Call it first in main(). */
void uc_language_init (void);
