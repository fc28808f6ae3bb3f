/* How a map looks, and what is drawn around its network. None of it affects crossings.
 *
 * Every `extra` holds the members of a file's object that we do not know, as JSON text, so that
 * they survive a save. It is NULL when there are none. */
#pragma once

#include "model/point.h"

typedef guint32 UcColor; /* 0xrrggbb */

typedef enum {
  UC_STATIONS_POLYGON,
  UC_STATIONS_CLASSIC,
} UcStationStyle;

typedef enum {
  UC_STROKE_SOLID,
  UC_STROKE_DASHED,
  UC_STROKE_HOLLOW,
} UcStroke;

/* A length that is NAN, or a font that is NULL, is chosen to suit the map. */
typedef struct {
  UcStationStyle stations;
  double line_width, line_gap, corner_radius;
  char *font;
  double font_size;
  gboolean hide_badges;
  char *extra;
} UcStyle;

/* Where the user put a station's name: its centre relative to the station, and its slope. */
typedef struct {
  gboolean fixed;
  UcPoint offset;
  double angle;
} UcNamePlace;

/* The title or the legend. Unless fixed, it finds its own place. */
typedef struct {
  gboolean hidden, fixed;
  UcPoint at; /* The top left corner. */
  char *extra;
} UcPanel;

/* A walking link between two stations. */
typedef struct {
  guint from, to;
  char *extra;
} UcLink;

/* Free text. */
typedef struct {
  char *text;
  UcPoint at; /* The centre. */
  double size, angle;
  UcColor color;
  char *extra;
} UcNote;

typedef enum {
  UC_FEATURE_RIVER,
  UC_FEATURE_AREA,
} UcFeatureKind;

/* A river or an area, under the network. */
typedef struct {
  UcFeatureKind kind;
  GArray *points; /* UcPoint */
  double width;   /* Of a river. */
  UcColor color;
  char *extra;
} UcFeature;

/* An image to trace over. The map embeds it, so that opening a map reads no other file. */
typedef struct {
  GBytes *png;  /* NULL when there is none. */
  UcPoint at;   /* The top left corner. */
  double scale; /* Map units per image pixel. */
  double opacity;
  char *extra;
} UcBackdrop;

typedef enum {
  UC_PROJECTION_NONE,
  UC_PROJECTION_MERCATOR, /* Web Mercator metres. */
  UC_PROJECTION_PLANE,    /* The source's own metres. */
} UcProjection;

/* Where an imported map lies: (x, y) is at origin + (x, -y) * metres_per_unit. */
typedef struct {
  UcProjection projection;
  UcPoint origin;
  double metres_per_unit;
  char *extra;
} UcGeoreference;
