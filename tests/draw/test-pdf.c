#include "easel.h"

#include <poppler.h>

typedef struct {
  PopplerDocument *document;
  PopplerPage *page;
  double width, height; /* In points. */
} Pdf;

static void
pdf_clear (Pdf *pdf)
{
  g_object_unref (pdf->page);
  g_object_unref (pdf->document);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Pdf, pdf_clear)

static Pdf
open_pdf (const UcScene *scene, UcExportOptions options)
{
  options.format = UC_EXPORT_PDF;
  g_autoptr (GBytes) bytes = uc_easel_export (scene, &options);
  g_autoptr (GError) error = NULL;
  Pdf pdf = { poppler_document_new_from_bytes (bytes, NULL, &error) };

  g_assert_no_error (error);
  g_assert_cmpint (poppler_document_get_n_pages (pdf.document), ==, 1);
  pdf.page = poppler_document_get_page (pdf.document, 0);
  poppler_page_get_size (pdf.page, &pdf.width, &pdf.height);
  return pdf;
}

static void
check_against_png (const UcScene *scene, UcExportOptions options)
{
  g_auto (Pdf) pdf = open_pdf (scene, options);
  g_autoptr (UcPixels) ours = uc_easel_print (scene, options);
  g_autoptr (UcPixels) theirs = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, lround (pdf.width / 0.75), lround (pdf.height / 0.75));
  cairo_t *cr = cairo_create (theirs);

  cairo_scale (cr, 1 / 0.75, 1 / 0.75);
  poppler_page_render_for_printing (pdf.page, cr);
  cairo_destroy (cr);
  guint difference = uc_pixels_compare (ours, theirs, options.outlines ? 4 : 12);
  g_test_message ("The pictures differ by %u", difference);
  g_assert_cmpuint (difference, <, 40);
}

static void
test_poppler_draws_what_we_do (void)
{
  UcMap *(*const samples[]) (void) = { uc_easel_town, uc_easel_awkward, uc_easel_degenerate };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++) {
    g_autoptr (UcScene) scene = uc_easel_scene_of (samples[i]);
    check_against_png (scene, (UcExportOptions){ .highlights = TRUE });
    check_against_png (
        scene,
        (UcExportOptions){ .background = UC_BACKGROUND_DARK, .outlines = TRUE, .backdrop = TRUE });
  }
}

static void
test_text_can_be_found (void)
{
  g_autoptr (UcScene) scene = uc_easel_scene_of (uc_easel_awkward);
  g_auto (Pdf) real = open_pdf (scene, (UcExportOptions){ 0 });
  g_auto (Pdf) outlined = open_pdf (scene, (UcExportOptions){ .outlines = TRUE });
  g_autofree char *text = poppler_page_get_text (real.page);
  g_autofree char *none = poppler_page_get_text (outlined.page);
  g_autofree char *title = poppler_document_get_title (real.document);

  g_assert_cmpstr (title, ==, "</title> & after");
  g_assert_nonnull (strstr (text, "Fish & <i>Chips</i>"));
  g_assert_nonnull (strstr (text, "</title> & after"));
  g_assert_null (strstr (none, "Chips"));
}

static void
test_page_sizes (void)
{
  g_autoptr (UcScene) scene = uc_easel_scene_of (uc_easel_awkward);
  g_auto (Pdf) sheet = open_pdf (scene, (UcExportOptions){ .paper = uc_paper_find ("A4") });
  g_auto (Pdf) huge = open_pdf (scene, (UcExportOptions){ .scale = 1000 });

  g_assert_cmpfloat_with_epsilon (sheet.width, 841.9, 0.1);
  g_assert_cmpfloat_with_epsilon (sheet.height, 595.3, 0.1);
  g_assert_cmpfloat_with_epsilon (huge.width, 200 * 72, 0.1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pdf/poppler-draws-what-we-do", test_poppler_draws_what_we_do);
  g_test_add_func ("/pdf/text-can-be-found", test_text_can_be_found);
  g_test_add_func ("/pdf/page-sizes", test_page_sizes);
  return g_test_run ();
}
