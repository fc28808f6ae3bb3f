desktop_dep = declare_dependency(
  link_with: static_library(
    'uncross-test-desktop',
    files('desktop.c', 'samples.c', 'session.c'),
    dependencies: [app_deps, support_dep],
  ),
  dependencies: [app_dep, support_dep],
)

foreach name : ['canvas', 'document', 'files', 'mosaic', 'program', 'worker']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: desktop_dep)
  test(name, program, suite: 'app', depends: app, kwargs: test_options)
endforeach

subdir('panels')

benchmark(
  'window',
  executable('bench-window', 'bench-window.c', dependencies: desktop_dep),
  timeout: 900,
)
