adwaita = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
app_deps = [
  edit_dep,
  formats_dep,
  draw_dep,
  solve_dep,
  declare_dependency(
    dependencies: [dependency('gtk4', version: '>= 4.8', include_type: 'system'), adwaita],
    compile_args: [
      '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
      '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
      '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
      '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
    ],
  ),
]

app_lib = static_library(
  'uncross-app',
  files(
    'application-actions.c',
    'application.c',
    'canvas-input.c',
    'canvas-keys.c',
    'canvas-view.c',
    'canvas.c',
    'document.c',
    'draft-file.c',
    'edit-menu.c',
    'examples.c',
    'mosaic.c',
    'name-entry.c',
    'picture.c',
    'recent.c',
    'recovery.c',
    'settings.c',
    'solver-jobs.c',
    'solver.c',
    'stage.c',
    'status-bar.c',
    'storage.c',
    'toolbar.c',
    'welcome.c',
    'window-actions.c',
    'window-chooser.c',
    'window-clipboard.c',
    'window-open.c',
    'window-panels.c',
    'window-save.c',
    'window-shortcuts.c',
    'window.c',
    'worker.c',
  ),
  resources,
  dependencies: app_deps,
)

# Linked whole, since nothing refers to the resources by name.
app_dep = declare_dependency(link_whole: app_lib, dependencies: app_deps)

app = executable('uncross', 'main.c', dependencies: app_dep, install: true)
