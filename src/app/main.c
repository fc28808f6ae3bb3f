#include "app/application.h"
#include "model/language.h"

int
main (int argc, char **argv)
{
  uc_language_init ();

  g_autoptr (UcApplication) application = uc_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
