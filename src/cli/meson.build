cli = executable(
  'uncross-cli',
  files(
    'convert.c',
    'input.c',
    'main.c',
    'output.c',
    'solve.c',
    'solving.c',
  ),
  dependencies: [formats_dep, solve_dep],
  install: true,
)
