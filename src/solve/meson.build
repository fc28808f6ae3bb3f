# CaDiCaL ships as a static C++ library, without a pkg-config file.
cadical = [cc.find_library('cadical', has_headers: 'ccadical.h'), cc.find_library('stdc++')]

solve_lib = static_library(
  'uncross-solve',
  files(
    'explain/reasons.c',
    'explain/verdicts.c',
    'fill.c',
    'graft.c',
    'insert/draft.c',
    'insert/gaps.c',
    'insert/inserter.c',
    'insert/path.c',
    'knots.c',
    'method.c',
    'methods/auto.c',
    'methods/exact.c',
    'methods/insertion.c',
    'pairs/chains.c',
    'pairs/model.c',
    'pairs/proof.c',
    'pairs/table.c',
    'pairs/transitivity.c',
    'pairs/turns.c',
    'parting.c',
    'room.c',
    'runs.c',
    'sat/formula.c',
    'sat/maxsat.c',
    'sat/oll.c',
    'sat/split.c',
    'sat/totalizer.c',
    'search.c',
    'shape.c',
    'solve.c',
    'sort.c',
    'subpaths.c',
    'tidy.c',
  ),
  dependencies: [model_dep, gio, cadical],
)

solve_dep = declare_dependency(link_with: solve_lib, dependencies: [model_dep, gio, cadical])
