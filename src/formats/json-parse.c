/* Strict JSON (RFC 8259), in one pass and without recursion. */
#include "formats/json.h"

#include "formats/size-limits.h"
#include "formats/text.h"
#include "model/error.h"

#include <glib/gi18n.h>

typedef struct {
  UcJson *json;
  char *at;
  UcJsonValue *next;
  guint depth;
  struct {
    UcJsonValue *container, *latest;
  } open[UC_MAX_NESTING];
} Parser;

static gboolean
fail (Parser *parser, const char *cause)
{
  UcJson *json = parser->json;
  gsize offset = parser->at - json->copy;
  g_autofree char *place = uc_text_place (json->source, offset);
  g_set_error (&json->error, UC_ERROR, UC_ERROR_INVALID, "%s: %s", place,
               offset == json->length ? _ ("The file ends too early") : cause);
  return FALSE;
}

static char
peek (Parser *parser)
{
  while (*parser->at == ' ' || *parser->at == '\n' || *parser->at == '\r' || *parser->at == '\t')
    parser->at++;
  return *parser->at;
}

/* The value of a \uXXXX escape, or 0. */
static gunichar
escaped_unit (const char *at)
{
  if (at[0] != '\\' || at[1] != 'u')
    return 0;
  gunichar unit = 0;
  for (int i = 2; i < 6; i++) {
    if (!g_ascii_isxdigit (at[i]))
      return 0;
    unit = unit * 16 + g_ascii_xdigit_value (at[i]);
  }
  return unit;
}

/* Consumes an escape and returns its character, or 0. */
static gunichar
parse_escape (Parser *parser)
{
  static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
  const char *letter = memchr (letters, parser->at[1], sizeof letters - 1);
  if (letter) {
    parser->at += 2;
    return meanings[letter - letters];
  }
  gunichar unit = escaped_unit (parser->at);
  if (unit && (unit < 0xd800 || unit > 0xdfff)) {
    parser->at += 6;
    return unit;
  }
  gunichar low = unit && unit < 0xdc00 ? escaped_unit (parser->at + 6) : 0;
  if (low < 0xdc00 || low > 0xdfff)
    return 0;
  parser->at += 12;
  return 0x10000 + ((unit - 0xd800) << 10) + (low - 0xdc00);
}

static gboolean
parse_string (Parser *parser, const char **content)
{
  char *out = ++parser->at;
  *content = out;
  while (*parser->at != '"') {
    if ((guchar) *parser->at < ' ')
      return fail (parser, _ ("Text lacks its closing quote, or holds a control character"));
    if (*parser->at != '\\') {
      *out++ = *parser->at++;
      continue;
    }
    gunichar character = parse_escape (parser);
    if (!character)
      return fail (parser, _ ("This backslash does not stand for a valid character"));
    out += g_unichar_to_utf8 (character, out);
  }
  parser->at++;
  *out = '\0';
  return TRUE;
}

static gboolean
skip (Parser *parser, const char *word)
{
  gsize length = strlen (word);
  if (strncmp (parser->at, word, length) != 0)
    return FALSE;
  parser->at += length;
  return TRUE;
}

static gboolean
skip_digits (Parser *parser)
{
  if (!g_ascii_isdigit (*parser->at))
    return fail (parser, _ ("Expected a digit"));
  while (g_ascii_isdigit (*parser->at))
    parser->at++;
  return TRUE;
}

static gboolean
parse_number (Parser *parser)
{
  skip (parser, "-");
  if (!skip (parser, "0") && !skip_digits (parser))
    return FALSE;
  if (skip (parser, ".") && !skip_digits (parser))
    return FALSE;
  if (!skip (parser, "e") && !skip (parser, "E"))
    return TRUE;
  parser->at += *parser->at == '+' || *parser->at == '-';
  return skip_digits (parser);
}

static gboolean
parse_scalar (Parser *parser, UcJsonValue *value)
{
  if (*parser->at == '"') {
    value->type = UC_JSON_TEXT;
    return parse_string (parser, &value->text);
  }
  if (g_ascii_isdigit (*parser->at) || (*parser->at == '-' && parser->at[1] != 'I')) {
    value->type = UC_JSON_NUMBER;
    return parse_number (parser);
  }
  if (skip (parser, "true") || skip (parser, "false")) {
    value->type = UC_JSON_BOOLEAN;
    return TRUE;
  }
  if (g_str_has_prefix (parser->at + (*parser->at == '-'), "Infinity") ||
      g_str_has_prefix (parser->at, "NaN"))
    return fail (parser, _ ("A number must be finite"));
  if (*parser->at == '/' || *parser->at == '#')
    return fail (parser, _ ("JSON cannot hold comments"));
  return skip (parser, "null") || fail (parser, _ ("Expected a value"));
}

static gboolean
parse_key (Parser *parser, const char **key)
{
  if (peek (parser) != '"')
    return fail (parser, *parser->at == '}' ? _ ("No comma may follow the last member")
                                            : _ ("Expected a member’s name in double quotes"));
  if (!parse_string (parser, key))
    return FALSE;
  peek (parser);
  return skip (parser, ":") || fail (parser, _ ("Expected a colon"));
}

/* Reads a scalar, or the bracket that opens a container, with its key where one is due. */
static gboolean
parse_value (Parser *parser)
{
  UcJsonValue *value = parser->next++;
  *value = (UcJsonValue){ .span = 1 };
  if (parser->depth > 0) {
    parser->open[parser->depth - 1].latest = value;
    if (parser->open[parser->depth - 1].container->type == UC_JSON_OBJECT &&
        !parse_key (parser, &value->key))
      return FALSE;
  }
  char first = peek (parser);
  const char *start = value->text = parser->at;
  if (first != '[' && first != '{') {
    gboolean parsed = parse_scalar (parser, value);
    value->length = parser->at - start;
    return parsed;
  }
  if (parser->depth == UC_MAX_NESTING) {
    g_autofree char *cause =
        g_strdup_printf (_ ("Nesting is deeper than the limit of %d"), UC_MAX_NESTING);
    fail (parser, cause);
    parser->json->error->code = UC_ERROR_TOO_LARGE;
    return FALSE;
  }
  value->type = first == '[' ? UC_JSON_ARRAY : UC_JSON_OBJECT;
  parser->open[parser->depth].container = value;
  parser->open[parser->depth++].latest = NULL;
  parser->at++;
  return TRUE;
}

/* Closes the containers that end here, and stops where the next value is due. */
static gboolean
parse_separators (Parser *parser)
{
  for (; parser->depth > 0; parser->depth--) {
    UcJsonValue *container = parser->open[parser->depth - 1].container;
    UcJsonValue *latest = parser->open[parser->depth - 1].latest;
    gboolean array = container->type == UC_JSON_ARRAY;
    if (peek (parser) != (array ? ']' : '}'))
      return !latest || skip (parser, ",") ||
             fail (parser, array ? _ ("Expected a comma or “]”") : _ ("Expected a comma or “}”"));
    container->length = ++parser->at - container->text;
    container->span = parser->next - container;
    if (latest)
      latest->last = TRUE;
  }
  return TRUE;
}

/* Each value but the first follows one of these characters. */
static gsize
most_values (const char *text, gsize length)
{
  gsize n = 1;
  for (gsize i = 0; i < length; i++)
    n += text[i] == ',' || text[i] == '[' || text[i] == '{';
  return n;
}

UcJson *
uc_json_parse (const char *text, gsize length, GError **error)
{
  gsize capacity = most_values (text, length);
  if (capacity > UC_MAX_JSON_VALUES) {
    g_set_error (error, UC_ERROR, UC_ERROR_TOO_LARGE,
                 _ ("The file has more values than the limit of %d"), UC_MAX_JSON_VALUES);
    return NULL;
  }
  g_autoptr (UcJson) json = g_new (UcJson, 1);
  *json = (UcJson){ text, g_strndup (length ? text : "", length), length,
                    g_new (UcJsonValue, capacity) };
  Parser parser = { .json = json, .at = json->copy, .next = json->root };
  while (parse_value (&parser) && parse_separators (&parser) && parser.depth > 0)
    continue;
  json->root->last = TRUE;
  peek (&parser);
  if (uc_json_ok (json) && parser.at != json->copy + length)
    fail (&parser, _ ("There is more text after the end of the document"));
  return uc_json_finish (json, error) ? g_steal_pointer (&json) : NULL;
}

void
uc_json_free (UcJson *json)
{
  g_free (json->copy);
  g_free (json->root);
  g_clear_error (&json->error);
  g_free (json);
}
