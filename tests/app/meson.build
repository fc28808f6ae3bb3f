desktop_dep = declare_dependency(
  link_with: static_library(
    'uncross-test-desktop',
    files('desktop.c', 'samples.c', 'session.c'),
    dependencies: [app_deps, support_dep],
  ),
  dependencies: [app_dep, support_dep],
)

foreach name : ['accessibility', 'canvas', 'document', 'files', 'mosaic', 'program', 'worker']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: desktop_dep)
  test(name, program, suite: 'app', depends: app, kwargs: test_options)
endforeach

# GTK's own file chooser leaks, in places that no suppression can tell from ours.
chooser_env = test_env
chooser_env.set('LSAN_OPTIONS', 'detect_leaks=0')
test(
  'chooser',
  executable('test-chooser', 'test-chooser.c', dependencies: desktop_dep),
  suite: 'app',
  kwargs: test_options + {'env': chooser_env},
)

subdir('panels')

benchmark(
  'window',
  executable('bench-window', 'bench-window.c', 'stopwatch.c', dependencies: desktop_dep),
  timeout: 900,
)
