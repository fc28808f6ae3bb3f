user_dep = declare_dependency(
  link_with: static_library('uncross-test-user', 'user.c', dependencies: [app_deps, support_dep]),
  dependencies: desktop_dep,
)

foreach name : ['crossings', 'dialogs', 'sidebar']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: user_dep)
  test(name, program, suite: 'app', kwargs: test_options)
endforeach
