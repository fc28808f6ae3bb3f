#include "formats/json-write.h"
#include "formats/json.h"

static void
test_syntax_errors (void)
{
  static const char *const cases[][2] = {
    { "", "line 1, column 1: The file ends too early" },
    { "{\"a\": [1,\n 2", "line 2, column 3: The file ends too early" },
    { "[\"open", "line 1, column 7: The file ends too early" },
    { "[\"é\" 1]", "line 1, column 6: Expected a comma or “]”" },
    { "[1,\r\n2,\r]", "line 3, column 1: Expected a value" },
    { "{\"a\": 1 \"b\": 2}", "*: Expected a comma or “}”" },
    { "{\"a\": 1,}", "*: No comma may follow the last member" },
    { "{a: 1}", "*: Expected a member’s name*" },
    { "{\"a\" 1}", "*: Expected a colon" },
    { "[01]", "*: Expected a comma*" },
    { "[1.]", "*: Expected a digit" },
    { "[-]", "*: Expected a digit" },
    { "[1e+]", "*: Expected a digit" },
    { "[NaN]", "*: A number must be finite" },
    { "[-Infinity]", "*: A number must be finite" },
    { "// map\n{}", "*: JSON cannot hold comments" },
    { "[\"a\nb\"]", "*control character" },
    { "[\"\\u0000\"]", "*backslash*" },
    { "[\"\\ud800x\"]", "*backslash*" },
    { "[\"\\udc00\"]", "*backslash*" },
    { "[\"\\q\"]", "*backslash*" },
    { "[\"\\u12", "*backslash*" },
    { "{} {}", "line 1, column 4: There is more text*" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_assert_null (uc_json_parse (cases[i][0], strlen (cases[i][0]), &error));
    if (!g_pattern_match_simple (cases[i][1], error->message))
      g_assert_cmpstr (error->message, ==, cases[i][1]);
  }
}

static void
test_escapes (void)
{
  const char *text = "\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u001f\\u00e9\\ud83e\\udd92\"";
  g_autoptr (UcJson) json = uc_json_parse (text, strlen (text), NULL);
  g_assert_cmpstr (json->root->text, ==, "\"\\/\b\f\n\r\t\x1fé🦒");
  g_autoptr (GString) out = g_string_new (NULL);
  uc_json_put_text (out, json->root->text);
  g_assert_cmpstr (out->str, ==, "\"\\\"\\\\/\\u0008\\u000c\\n\\r\\t\\u001fé🦒\"");
}

static void
test_numbers_are_short (void)
{
  static const struct {
    double number;
    const char *text;
  } cases[] = {
    { 0, "0" },         { -0.0, "0" },
    { 100, "100" },     { 12.3, "12.3" },
    { -0.05, "-0.05" }, { 0.000001, "0.000001" },
    { 1e-10, "1e-10" }, { 0.1 + 0.2, "0.30000000000000004" },
    { 1e21, "1e+21" },  { -999999999.5, "-999999999.5" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GString) out = g_string_new (NULL);
    uc_json_put_number (out, cases[i].number);
    g_assert_cmpstr (out->str, ==, cases[i].text);
  }
}

static void
test_numbers_read_back (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  for (guint i = 0; i < 20000; i++) {
    double number =
        g_rand_double_range (random, -1, 1) * pow (10, g_rand_int_range (random, -12, 12));
    double steps = pow (10, i % 8);
    number = i % 2 ? number : round (number * steps) / steps;
    g_autoptr (GString) out = g_string_new (NULL);
    uc_json_put_number (out, number);
    g_autoptr (UcJson) json = uc_json_parse (out->str, out->len, NULL);
    g_assert_cmpfloat (uc_json_number (json, json->root, -1e13, 1e13, NAN), ==, number);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/json/syntax-errors", test_syntax_errors);
  g_test_add_func ("/json/escapes", test_escapes);
  g_test_add_func ("/json/numbers-are-short", test_numbers_are_short);
  g_test_add_func ("/json/numbers-read-back", test_numbers_read_back);
  return g_test_run ();
}
