solve_test_dep = declare_dependency(
  link_with: static_library('uncross-test-solve', 'brute-force.c', dependencies: model_dep),
  dependencies: [solve_dep, formats_dep, support_dep],
)

foreach name : ['optimum']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: solve_test_dep)
  test(name, program, suite: 'solve', kwargs: test_options)
endforeach
