/* Appends JSON text to a string, the same in every locale. */
#pragma once

#include "model/point.h"

void uc_json_put_text (GString *out, const char *text);

/* The shortest decimal that reads back as the same number, which must be finite. */
void uc_json_put_number (GString *out, double number);

/* [x, y] */
void uc_json_put_point (GString *out, UcPoint point);

/* A comma, unless @out has just opened an object, an array or a row. */
void uc_json_put_comma (GString *out);

/* Starts the next member or element on a text line of its own, @depth levels in. */
void uc_json_put_row (GString *out, guint depth);

/* Closes an array whose elements are rows, two levels in. */
void uc_json_end_rows (GString *out);

/* These add a member to the open object, after a comma if one is due. A key needs no escaping.
 * Text that is NULL adds nothing. */
void uc_json_put_key (GString *out, const char *key);
void uc_json_put_text_member (GString *out, const char *key, const char *text);
void uc_json_put_number_member (GString *out, const char *key, double number);
void uc_json_put_boolean_member (GString *out, const char *key, gboolean value);
