/* A GTFS feed on its way to becoming a map. Each step has a file; read.c lists them in order. */
#pragma once

#include "formats/feed.h"
#include "formats/gtfs/tables.h"

#define UC_MAX_FEED_ROWS 5000000 /* Of any table but stop_times.txt. */
#define UC_MAX_FEED_CALLS 50000000
#define UC_FACING_METRES 80 /* Between stops across the street from each other. */

typedef struct {
  UcFeedRoute listed;
  char *agency;
} UcTimetableRoute;

typedef struct {
  guint route;
  float runs; /* How often it runs while the feed is valid. */
} UcTrip;

typedef struct {
  const char *id, *name, *parent;
  UcPoint at;          /* In Mercator metres; NAN when the feed gives none. */
  gboolean is_station; /* The feed says so; else it is a platform or a stop by the road. */
  guint station;       /* Of the map, or UC_NONE while no chosen trip calls here. */
} UcFeedStop;

typedef struct {
  guint place : 31; /* A stop at first, and later a station of the map. */
  guint stops : 1;
} UcCall;

/* The trips of one route that make the same calls. */
typedef struct {
  guint route, line;
  GArray *calls;
  guint n_trips;
  double runs;
} UcPattern;

typedef struct {
  UcFeedSource source;
  GStringChunk *texts;
  GPtrArray *routes; /* UcTimetableRoute */
  GArray *trips, *stops, *patterns;
  GHashTable *route_ids, *trip_ids, *stop_ids;
  GHashTable *service_days; /* From an id to a double. */
  UcMap *map;               /* In Mercator metres until the last step. */
  GArray *by_the_road;      /* For each station: whether it was made of stops without a parent. */
} UcTimetable;

UcTimetable *uc_timetable_new (UcReading *reading, const char *path, GBytes *bytes);
void uc_timetable_free (UcTimetable *timetable);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UcTimetable, uc_timetable_free)

typedef gboolean UcTimetableStep (UcTimetable *timetable, GError **error);

UcTimetableStep uc_timetable_read_calendar, uc_timetable_read_routes, uc_timetable_read_frequencies,
    uc_timetable_choose_routes, uc_timetable_read_stops, uc_timetable_read_patterns,
    uc_timetable_make_stations, uc_timetable_make_lines, uc_timetable_join_streets,
    uc_timetable_route_expresses, uc_timetable_make_routes, uc_timetable_read_transfers,
    uc_timetable_choose_colors;

/* The mode of a route_type, basic or extended. */
const UcFeedMode *uc_feed_mode_of_type (double type);

/* The station of the stop with this id, if the feed itself has it as one; else UC_NONE. */
guint uc_timetable_find_proper_station (const UcTimetable *timetable, const char *id);

/* The distance on the ground between two stations, in metres. */
double uc_timetable_metres (const UcTimetable *timetable, guint a, guint b);

/* Moves each call to @places[its place], or drops it for UC_NONE, and joins repeated calls. */
void uc_timetable_move_calls (UcTimetable *timetable, const guint *places);

/* Appends to @passed the stations that lie between two calls. */
typedef void (*UcFindPassed) (gconstpointer data, guint from, guint to, GArray *passed);

/* Inserts calls without stopping at all of those. */
void uc_pattern_add_passes (UcPattern *pattern, UcFindPassed find, gconstpointer data);

/* By mode, and then by name in the order that people count: 2 before 10, and 6 before 6X. */
int uc_feed_route_compare (const UcFeedRoute *a, const UcFeedRoute *b);

/* For each line, its UcPattern pointers. */
GPtrArray *uc_timetable_group_patterns (const UcTimetable *timetable);

static inline UcTimetableRoute *
uc_timetable_route (const UcTimetable *timetable, guint index)
{
  return timetable->routes->pdata[index];
}

static inline UcPattern *
uc_timetable_pattern (const UcTimetable *timetable, guint index)
{
  return &g_array_index (timetable->patterns, UcPattern, index);
}

static inline guint
uc_pattern_place (const UcPattern *pattern, guint position)
{
  return g_array_index (pattern->calls, UcCall, position).place;
}
