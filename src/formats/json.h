/* Parsed JSON whose values remember their place and their spelling.
 *
 * json-glib forgets both, and we need them: to point at a wrong value, and to save unknown members
 * exactly as they were. The document keeps its first error. Every getter takes a NULL value and
 * returns a harmless one on failure, so a reader asks uc_json_ok() only where it matters. */
#pragma once

#include "model/point.h"

typedef enum {
  UC_JSON_NULL,
  UC_JSON_BOOLEAN,
  UC_JSON_NUMBER,
  UC_JSON_TEXT,
  UC_JSON_ARRAY,
  UC_JSON_OBJECT,
  UC_JSON_ANY, /* For getters only. */
} UcJsonType;

/* Values lie in one array, in the order of the text. */
typedef struct {
  const char *key;  /* In an object; else NULL. */
  const char *text; /* A string's content, or where another value starts. */
  guint32 length;   /* In the source. */
  guint span : 27;  /* This value and all inside it. */
  guint type : 3;
  guint last : 1; /* Of its array or object. */
  guint seen : 1; /* A getter has asked for this member. */
} UcJsonValue;

typedef struct {
  const char *source;
  char *copy; /* Strings are unescaped here, in place, so offsets match the source's. */
  gsize length;
  UcJsonValue *root;
  GError *error;
} UcJson;

/* @text is valid UTF-8, and must outlive the document. */
UcJson *uc_json_parse (const char *text, gsize length, GError **error);
void uc_json_free (UcJson *json);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcJson, uc_json_free)

/* Records an error at a value, unless there is one already. */
void uc_json_fail (UcJson *json, const UcJsonValue *at, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Hands over the document's error, if any, and returns whether there was none. */
gboolean uc_json_finish (UcJson *json, GError **error);

/* @value if it has that type; else fails and returns NULL. */
UcJsonValue *uc_json_expect (UcJson *json, UcJsonValue *value, UcJsonType type);

/* The first member of that name, if @value is an object and has one. It never fails. */
UcJsonValue *uc_json_peek (UcJsonValue *value, const char *key);

/* A member of an object. One that is missing or null gives NULL, and is an error if required. */
UcJsonValue *uc_json_member (UcJson *json, UcJsonValue *object, const char *key, UcJsonType type);
UcJsonValue *uc_json_require (UcJson *json, UcJsonValue *object, const char *key, UcJsonType type);

/* The first element of a member that is an optional array. */
UcJsonValue *uc_json_elements (UcJson *json, UcJsonValue *object, const char *key);

/* Optional members: NULL and FALSE when missing. */
const char *uc_json_text (UcJson *json, UcJsonValue *object, const char *key);
gboolean uc_json_flag (UcJson *json, UcJsonValue *object, const char *key);

/* A number from @least to @most, or else @fallback. */
double uc_json_number (UcJson *json, UcJsonValue *value, double least, double most,
                       double fallback);

/* An array that starts with two numbers, each within @limit of 0. */
UcPoint uc_json_point (UcJson *json, UcJsonValue *value, double limit);

/* The members that no getter has asked for, as an object on one line, or NULL. */
char *uc_json_unseen (const UcJson *json, UcJsonValue *object);

static inline gboolean
uc_json_ok (const UcJson *json)
{
  return json->error == NULL;
}

static inline UcJsonValue *
uc_json_first (UcJsonValue *container)
{
  return container && container->span > 1 ? container + 1 : NULL;
}

static inline UcJsonValue *
uc_json_next (UcJsonValue *value)
{
  return value && !value->last ? value + value->span : NULL;
}
