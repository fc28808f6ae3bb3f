formats_deps = [model_dep, gio, dependency('gio-unix-2.0', include_type: 'system')]

formats_lib = static_library(
  'uncross-formats',
  files(
    'format.c',
    'json-parse.c',
    'json-write.c',
    'json.c',
    'metro-parts.c',
    'metro-read-artwork.c',
    'metro-read.c',
    'metro-write.c',
    'read.c',
    'reading.c',
    'size-limits.c',
    'text.c',
    'write.c',
  ),
  dependencies: formats_deps,
)

formats_dep = declare_dependency(link_with: formats_lib, dependencies: formats_deps)
