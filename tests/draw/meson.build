
program = executable('bench-draw', 'bench-draw.c', dependencies: [draw_dep, formats_dep, support_dep])
benchmark('draw', program, suite: 'draw', timeout: 0, verbose: true)
subdir('geometry')
