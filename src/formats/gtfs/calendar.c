/* How often trips run. A diversion on one Sunday may have as many rows as every weekday has. */
#include "formats/gtfs/timetable.h"
#include "formats/ids.h"

#define MAX_DATE 99999999
#define MAX_SECONDS 1e6

static void
add_days (UcTimetable *timetable, const char *service, double days)
{
  double *total = g_hash_table_lookup (timetable->service_days, service);
  if (!total) {
    total = g_new0 (double, 1);
    g_hash_table_insert (timetable->service_days, g_strdup (service), total);
  }
  *total += days;
}

/* The number of a YYYYMMDD day, or 0. */
static guint
day_number (const char *text)
{
  guint64 date = g_ascii_strtoull (text, NULL, 10);
  if (date > MAX_DATE || !g_date_valid_dmy (date % 100, date / 100 % 100, date / 10000))
    return 0;
  g_autoptr (GDate) day = g_date_new_dmy (date % 100, date / 100 % 100, date / 10000);
  return g_date_get_julian (day);
}

static void
read_service (UcFeedRow *row, gpointer timetable)
{
  guint first = day_number (uc_feed_text (row, 1)), last = day_number (uc_feed_text (row, 2));
  double weeks = first && last >= first ? (last - first + 1) / 7.0 : 1, days = 0;
  for (guint weekday = 3; weekday < 10; weekday++)
    days += *uc_feed_text (row, weekday) == '1';
  add_days (timetable, uc_feed_text (row, 0), days * weeks);
}

static void
read_exception (UcFeedRow *row, gpointer timetable)
{
  add_days (timetable, uc_feed_text (row, 0), *uc_feed_text (row, 1) == '2' ? -1 : 1);
}

gboolean
uc_timetable_read_calendar (UcTimetable *timetable, GError **error)
{
  static const UcFeedTable services = {
    .name = "calendar.txt",
    .optional = TRUE,
    .columns = { "service_id", "start_date", "end_date", "monday", "tuesday", "wednesday",
                 "thursday", "friday", "saturday", "sunday" },
    .n_required = 1,
    .max_rows = UC_MAX_FEED_ROWS,
    .read_row = read_service,
  };
  static const UcFeedTable exceptions = {
    .name = "calendar_dates.txt",
    .optional = TRUE,
    .columns = { "service_id", "exception_type" },
    .n_required = 1,
    .max_rows = UC_MAX_FEED_CALLS,
    .read_row = read_exception,
  };
  return uc_feed_read_table (&timetable->source, &services, timetable, error) &&
         uc_feed_read_table (&timetable->source, &exceptions, timetable, error);
}

/* Of "H:MM:SS", to the minute. */
static double
seconds_of (const char *time)
{
  char *rest = NULL;
  double hours = (double) g_ascii_strtoull (time, &rest, 10);
  return MIN (3600 * hours +
                  (*rest == ':' ? 60 * (double) g_ascii_strtoull (rest + 1, NULL, 10) : 0),
              MAX_SECONDS);
}

typedef struct {
  UcTimetable *timetable;
  float *departures; /* For each trip. */
} Frequencies;

static void
read_frequency (UcFeedRow *row, gpointer data)
{
  Frequencies *frequencies = data;
  guint trip = uc_ids_find (frequencies->timetable->trip_ids, uc_feed_text (row, 0));
  double period = seconds_of (uc_feed_text (row, 2)) - seconds_of (uc_feed_text (row, 1));
  double headway = uc_feed_number (row, 3, G_MAXINT);
  if (trip == UC_NONE)
    uc_feed_skip (row, &row->unknown);
  else if (period > 0 && headway >= 1)
    frequencies->departures[trip] += (float) (period / headway);
}

gboolean
uc_timetable_read_frequencies (UcTimetable *timetable, GError **error)
{
  static const UcFeedTable table = {
    .name = "frequencies.txt",
    .optional = TRUE,
    .columns = { "trip_id", "start_time", "end_time", "headway_secs" },
    .n_required = 4,
    .max_rows = UC_MAX_FEED_ROWS,
    .read_row = read_frequency,
  };
  g_autofree float *departures = g_new0 (float, timetable->trips->len);
  if (!uc_feed_read_table (&timetable->source, &table, &(Frequencies){ timetable, departures },
                           error))
    return FALSE;
  for (guint t = 0; t < timetable->trips->len; t++)
    g_array_index (timetable->trips, UcTrip, t).runs *= MAX (departures[t], 1);
  return TRUE;
}
