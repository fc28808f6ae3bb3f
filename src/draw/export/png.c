/* Writes a PNG strip by strip, so that a poster needs no more memory than a thumbnail. */
#include "draw/export/page.h"

#include <glib/gi18n.h>
#include <png.h>

#define STRIP_BYTES (16 << 20)

/* Beyond this many pixels, people would rather have the file soon than a little smaller. */
#define LARGE_PICTURE 3e7

typedef struct {
  const UcPage *page;
  GOutputStream *stream;
  GCancellable *cancellable;
  GError *error;
  png_structp png;
  png_infop info;
  cairo_surface_t *strip;
  guint8 *row;
  guint width, height;
  gboolean has_alpha;
} Writer;

static void
write_bytes (png_structp png, png_bytep bytes, size_t length)
{
  Writer *writer = png_get_io_ptr (png);
  if (!writer->error)
    g_output_stream_write_all (writer->stream, bytes, length, NULL, writer->cancellable,
                               &writer->error);
}

static void
flush_nothing (png_structp png)
{
}

static void
fail (png_structp png, png_const_charp message)
{
  Writer *writer = png_get_error_ptr (png);
  if (!writer->error)
    g_set_error (&writer->error, G_IO_ERROR, G_IO_ERROR_FAILED,
                 _ ("The picture could not be drawn: %s"), message);
  png_longjmp (png, 1);
}

static void
write_header (Writer *writer)
{
  guint32 per_metre = lround (writer->width / writer->page->size.width_mm * 1000);
  png_set_write_fn (writer->png, writer, write_bytes, flush_nothing);
  png_set_IHDR (writer->png, writer->info, writer->width, writer->height, 8,
                writer->has_alpha ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB,
                PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_pHYs (writer->png, writer->info, per_metre, per_metre, PNG_RESOLUTION_METER);
  png_set_sRGB (writer->png, writer->info, PNG_sRGB_INTENT_PERCEPTUAL);
  /* Flat colours pack best as they are. */
  png_set_filter (writer->png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
  png_set_compression_level (writer->png,
                             (double) writer->width * writer->height > LARGE_PICTURE ? 3 : 6);
  png_write_info (writer->png, writer->info);
}

/* cairo's pixels are words, premultiplied by their alpha. */
static void
convert_row (const Writer *writer, const guint32 *pixels)
{
  guint8 *out = writer->row;
  guint step = writer->has_alpha ? 4 : 3, width = writer->width;
  for (guint x = 0; x < width; x++, out += step) {
    guint32 pixel = pixels[x], alpha = pixel >> 24, rgba = GUINT32_TO_BE (pixel << 8 | alpha);
    memcpy (out, &rgba, sizeof rgba);
    for (guint i = 0; alpha > 0 && alpha < 255 && i < 3; i++)
      out[i] = (out[i] * 255 + alpha / 2) / alpha;
  }
}

static void
write_strip (Writer *writer, guint top, guint n_rows)
{
  cairo_t *cr = cairo_create (writer->strip);
  if (writer->has_alpha) {
    cairo_set_operator (cr, CAIRO_OPERATOR_CLEAR);
    cairo_paint (cr);
    cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
  }
  cairo_translate (cr, 0, -(double) top);
  uc_page_paint (writer->page, cr, writer->width, UC_LETTERING_OUTLINES, writer->cancellable);
  uc_check_cairo (cairo_status (cr), &writer->error);
  cairo_destroy (cr);

  cairo_surface_flush (writer->strip);
  const guint8 *pixels = cairo_image_surface_get_data (writer->strip);
  for (guint y = 0;
       y < n_rows && !writer->error && !g_cancellable_is_cancelled (writer->cancellable); y++) {
    convert_row (writer, (const guint32 *) (pixels + (gsize) y * cairo_image_surface_get_stride (
                                                                     writer->strip)));
    png_write_row (writer->png, writer->row);
  }
}

/* libpng's errors jump back here, so nothing from here down may hold memory of its own. */
static void
write_picture (Writer *writer, guint strip_height)
{
  if (setjmp (png_jmpbuf (writer->png)))
    return;
  write_header (writer);
  for (guint top = 0; top < writer->height && !writer->error; top += strip_height) {
    guint n_rows = MIN (strip_height, writer->height - top);
    write_strip (writer, top, n_rows);
    if (!writer->error)
      uc_page_advance (writer->page, (double) (top + n_rows) / writer->height, writer->cancellable,
                       &writer->error);
  }
  if (!writer->error)
    png_write_end (writer->png, NULL);
}

gboolean
uc_write_png (const UcPage *page, GOutputStream *stream, GCancellable *cancellable, GError **error)
{
  Writer writer = { page,
                    stream,
                    cancellable,
                    .width = page->size.width,
                    .height = page->size.height,
                    .has_alpha = page->options->background == UC_BACKGROUND_TRANSPARENT };
  guint strip_height = MIN (writer.height, STRIP_BYTES / 4 / writer.width);
  writer.strip = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, writer.width, strip_height);
  writer.row = g_malloc_n (writer.width, 4);
  writer.png = png_create_write_struct (PNG_LIBPNG_VER_STRING, &writer, fail, NULL);
  writer.info = png_create_info_struct (writer.png);
  if (uc_check_cairo (writer.info ? cairo_surface_status (writer.strip) : CAIRO_STATUS_NO_MEMORY,
                      &writer.error))
    write_picture (&writer, strip_height);

  png_destroy_write_struct (&writer.png, &writer.info);
  g_free (writer.row);
  cairo_surface_destroy (writer.strip);
  if (writer.error)
    g_propagate_error (error, writer.error);
  return !writer.error;
}
