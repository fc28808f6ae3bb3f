support_dep = declare_dependency(
  link_with: static_library(
    'uncross-test-support',
    files('random-map.c', 'scratch.c', 'sketch.c', 'timing.c'),
    include_directories: include_directories('..'),
    dependencies: model_dep,
  ),
  include_directories: include_directories('..'),
  dependencies: model_dep,
)
