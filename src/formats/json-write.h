/* Appends JSON text to a string, the same in every locale. */
#pragma once

#include "model/point.h"

void uc_json_put_text (GString *out, const char *text);

/* The shortest decimal that reads back as the same number, which must be finite. */
void uc_json_put_number (GString *out, double number);

/* [x, y] */
void uc_json_put_point (GString *out, UcPoint point);

/* A comma, unless @out has just opened an object or an array. */
void uc_json_put_comma (GString *out);

/* These add a member to the open object, after a comma if one is due. A key needs no escaping. */
void uc_json_put_key (GString *out, const char *key);
void uc_json_put_text_member (GString *out, const char *key, const char *text);
void uc_json_put_number_member (GString *out, const char *key, double number);
void uc_json_put_boolean_member (GString *out, const char *key, gboolean value);
