formats_deps = [
  model_dep,
  gio,
  dependency('gio-unix-2.0', include_type: 'system'),
  dependency('libarchive', include_type: 'system'),
  dependency('pango', include_type: 'system'),
]

formats_lib = static_library(
  'uncross-formats',
  files(
    'csv.c',
    'format.c',
    'json-parse.c',
    'json-write.c',
    'json.c',
    'line-graph/graph.c',
    'line-graph/read.c',
    'line-graph/write.c',
    'metro-dreamin.c',
    'metro-parts.c',
    'metro-read-artwork.c',
    'metro-read.c',
    'metro-write.c',
    'open-metro-maps.c',
    'projection.c',
    'read.c',
    'reading.c',
    'routes.c',
    'size-limits.c',
    'table/cell.c',
    'table/header.c',
    'table/lay-out.c',
    'table/read.c',
    'table/write.c',
    'text.c',
    'waypoints.c',
    'write.c',
  ),
  dependencies: formats_deps,
)

formats_dep = declare_dependency(link_with: formats_lib, dependencies: formats_deps)
