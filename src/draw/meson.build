draw_lib = static_library(
  'uncross-draw',
  files(
    'path.c',
  ),
  dependencies: [model_dep],
)

draw_dep = declare_dependency(link_with: draw_lib, dependencies: [model_dep])
