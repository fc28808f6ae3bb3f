#include "formats/json-write.h"

void
uc_json_put_text (GString *out, const char *text)
{
  static const char specials[] = "\"\\\n\r\t", letters[] = "\"\\nrt";
  g_string_append_c (out, '"');
  for (; *text; text++) {
    if ((guchar) *text >= ' ' && *text != '"' && *text != '\\') {
      g_string_append_c (out, *text);
      continue;
    }
    const char *special = strchr (specials, *text);
    if (special)
      g_string_append_printf (out, "\\%c", letters[special - specials]);
    else
      g_string_append_printf (out, "\\u%04x", *text);
  }
  g_string_append_c (out, '"');
}

/* Most numbers of a map have few decimals, and this is many times quicker than printf. */
static void
put_millionths (GString *out, gint64 millionths)
{
  char digits[24];
  char *end = digits + sizeof digits, *at = end;
  guint64 rest = ABS (millionths);
  int decimals = 6;
  for (; decimals > 0 && rest % 10 == 0; decimals--)
    rest /= 10;
  for (int written = 1; rest > 0 || written <= decimals + 1; written++, rest /= 10) {
    *--at = (char) ('0' + rest % 10);
    if (written == decimals)
      *--at = '.';
  }
  if (millionths < 0)
    *--at = '-';
  g_string_append_len (out, at, end - at);
}

void
uc_json_put_number (GString *out, double number)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  double millionths = round (number * 1e6);
  if (fabs (number) < 1e9 && millionths / 1e6 == number) {
    put_millionths (out, (gint64) millionths);
    return;
  }
  /* Even after a mistake of ours, the rest of the user's map must reopen. */
  g_warn_if_fail (isfinite (number));
  char text[G_ASCII_DTOSTR_BUF_SIZE] = "0";
  for (guint i = 0; i < G_N_ELEMENTS (formats) && isfinite (number); i++)
    if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, formats[i], number), NULL) == number)
      break;
  g_string_append (out, text);
}

void
uc_json_put_point (GString *out, UcPoint point)
{
  g_string_append_c (out, '[');
  uc_json_put_number (out, point.x);
  g_string_append (out, ", ");
  uc_json_put_number (out, point.y);
  g_string_append_c (out, ']');
}

void
uc_json_put_comma (GString *out)
{
  char latest = out->str[out->len - 1];
  if (latest != '{' && latest != '[' && latest != ' ')
    g_string_append (out, ", ");
}

void
uc_json_put_row (GString *out, guint depth)
{
  char latest = out->str[out->len - 1];
  g_string_append (out, latest == '{' || latest == '[' ? "\n" : ",\n");
  for (guint i = 0; i < depth; i++)
    g_string_append (out, "  ");
}

void
uc_json_end_rows (GString *out)
{
  g_string_append (out, out->str[out->len - 1] == '[' ? "]" : "\n  ]");
}

void
uc_json_put_key (GString *out, const char *key)
{
  uc_json_put_comma (out);
  g_string_append_c (out, '"');
  g_string_append (out, key);
  g_string_append (out, "\": ");
}

void
uc_json_put_text_member (GString *out, const char *key, const char *text)
{
  if (!text)
    return;
  uc_json_put_key (out, key);
  uc_json_put_text (out, text);
}

void
uc_json_put_number_member (GString *out, const char *key, double number)
{
  uc_json_put_key (out, key);
  uc_json_put_number (out, number);
}

void
uc_json_put_boolean_member (GString *out, const char *key, gboolean value)
{
  uc_json_put_key (out, key);
  g_string_append (out, value ? "true" : "false");
}
