#pragma once

#include "app/status-bar.h"
#include "app/window.h"
#include "app/worker.h"

struct _UcWindow {
  AdwApplicationWindow parent_instance;

  UcDocument *document;
  GCancellable *cancellable; /* Of whatever is being loaded. */
  GtkNativeDialog *chooser;
  UcFileChosen chosen;
  AdwToast *toast; /* Weak. */

  UcCanvas *canvas; /* NULL once the window is destroyed. */
  UcStatusBar *status_bar;
  AdwWindowTitle *title;
  AdwSplitButton *open_button;
  AdwFlap *flap;
  AdwBin *sidebar_slot, *solver_slot;
  AdwToastOverlay *toasts;
  GtkWidget *welcome;
  GtkRevealer *progress_revealer;
  GtkLabel *progress_label;
  GtkProgressBar *progress_bar;
  GtkInfoBar *notice_bar;
  GtkLabel *notice_label;
  GMenu *recent_menu, *examples_menu;

  /* window-open.c */
  guint n_loading;

  /* window-save.c */
  UcOrigin target;
  guint saved_state, save_timeout;
  gint64 save_asked;
  gboolean saving, save_again, close_when_saved, asking;

  /* window-clipboard.c */
  UcWorker *image_worker;
};

void uc_window_init_actions (UcWindow *self);
void uc_window_add_shortcuts (GtkWidgetClass *klass);

/* Plain text that stays over the canvas until it is dismissed. */
void uc_window_show_notice (UcWindow *self, GtkMessageType type, const char *text);

/* Shows the welcome while there is nothing else to see. */
void uc_window_update_welcome (UcWindow *self);

void uc_window_init_drop (UcWindow *self);
void uc_window_choose_and_open (UcWindow *self, gboolean folder);
void uc_window_cancel_loading (UcWindow *self);

void uc_window_save (UcWindow *self);
void uc_window_save_as (UcWindow *self);

/* Whether the window may close at once. If not, it asks, and closes by itself later. */
gboolean uc_window_confirm_close (UcWindow *self);

gboolean uc_window_copy (UcWindow *self);
void uc_window_paste (UcWindow *self);
void uc_window_copy_image (UcWindow *self);

/* window-panels.c */
void uc_window_add_panels (UcWindow *self);
void uc_window_export (UcWindow *self);
void uc_window_import_feed (UcWindow *self, GFile *feed);
