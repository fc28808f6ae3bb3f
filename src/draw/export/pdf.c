#include "config.h"

#include "draw/export/page.h"

#include <cairo-pdf.h>

#define POINTS_PER_MM (72 / 25.4)

typedef struct {
  GOutputStream *stream;
  GCancellable *cancellable;
  GError *error;
} Sink;

static cairo_status_t
write_bytes (void *data, const unsigned char *bytes, unsigned int length)
{
  Sink *sink = data;
  if (!sink->error)
    g_output_stream_write_all (sink->stream, bytes, length, NULL, sink->cancellable, &sink->error);
  return CAIRO_STATUS_SUCCESS;
}

gboolean
uc_write_pdf (const UcPage *page, GOutputStream *stream, GCancellable *cancellable, GError **error)
{
  Sink sink = { stream, cancellable, NULL };
  double width = page->size.width_mm * POINTS_PER_MM;
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (
      write_bytes, &sink, width, page->size.height_mm * POINTS_PER_MM);
  const char *title = uc_scene_get_network (page->scene)->map->title;
  g_autofree char *clean_title = uc_text_clean (title ? title : "");
  if (*clean_title)
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, clean_title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Uncross " UC_VERSION);

  cairo_t *cr = cairo_create (surface);
  uc_page_paint (page, cr, width,
                 page->options->outlines ? UC_LETTERING_OUTLINES : UC_LETTERING_FONTS, cancellable);
  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  if (!sink.error)
    uc_page_advance (page, 0.4, cancellable, &sink.error);
  cairo_surface_finish (surface);
  status = status == CAIRO_STATUS_SUCCESS ? cairo_surface_status (surface) : status;
  cairo_surface_destroy (surface);

  if (sink.error)
    g_propagate_error (error, sink.error);
  return !sink.error && uc_check_cairo (status, error);
}
