#include "app/panels/line-list.h"

#include "app/panels/row-list.h"
#include "app/panels/stops.h"

#include <glib/gi18n.h>

struct _UcLineList {
  UcPane parent_instance;

  UcRowList *rows;
};

G_DEFINE_FINAL_TYPE (UcLineList, uc_line_list, UC_TYPE_PANE)

static void
fill_row (UcLineList *self, UcRow *row, guint position)
{
  const UcLine *line = uc_map_line (uc_pane_get_map (self), position);
  guint n = uc_line_count_stops (line, uc_pane_get_map (self));
  g_autofree char *stops = g_strdup_printf (ngettext ("%u stop", "%u stops", n), n);

  uc_row_show (row, uc_symbol_of_line (line), uc_line_label (line), NULL, stops);
}

static void
on_chosen (UcLineList *self, guint position)
{
  uc_pane_select (self, UC_ITEM_LINE, position);
}

static void
uc_line_list_refresh (UcPane *pane, UcChange change)
{
  UcLineList *self = UC_LINE_LIST (pane);
  guint n_lines = uc_pane_get_map (self)->lines->len;

  if (change & UC_CHANGE_MAP)
    uc_row_list_update (self->rows, n_lines);
  uc_row_list_select (self->rows, uc_selection_single (uc_pane_get_selection (self), UC_ITEM_LINE));
  gtk_widget_set_visible (GTK_WIDGET (self->rows), n_lines > 0);
}

static void
uc_line_list_class_init (UcLineListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  UC_PANE_CLASS (klass)->follows = UC_CHANGE_SELECTION;
  UC_PANE_CLASS (klass)->refresh = uc_line_list_refresh;
  g_type_ensure (UC_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, UC_PANELS_PATH "line-list.ui");
  gtk_widget_class_bind_template_child (widget_class, UcLineList, rows);
  gtk_widget_class_bind_template_callback (widget_class, fill_row);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
  gtk_widget_class_bind_template_callback (widget_class, uc_pane_show_line);
  gtk_widget_class_bind_template_callback (widget_class, uc_pane_pick_line);
}

static void
uc_line_list_init (UcLineList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
