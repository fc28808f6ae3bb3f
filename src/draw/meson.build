draw_lib = static_library(
  'uncross-draw',
  files(
    'geometry/aim.c',
    'geometry/bar.c',
    'geometry/chains.c',
    'geometry/course.c',
    'geometry/geometry.c',
    'geometry/lanes.c',
    'geometry/links.c',
    'geometry/metrics.c',
    'geometry/plan.c',
    'geometry/polygon.c',
    'geometry/reaches.c',
    'geometry/shifts.c',
    'geometry/spine.c',
    'geometry/stations.c',
    'geometry/strands.c',
    'geometry/symbols.c',
    'geometry/turns.c',
    'path.c',
  ),
  dependencies: [model_dep],
)

draw_dep = declare_dependency(link_with: draw_lib, dependencies: [model_dep])
