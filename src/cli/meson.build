cli = executable(
  'uncross-cli',
  files(
    'convert.c',
    'input.c',
    'main.c',
    'output.c',
  ),
  dependencies: [formats_dep, solve_dep],
  install: true,
)
