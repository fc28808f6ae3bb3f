# Each folder may include only from those above it.
subdir('model')
subdir('solve')
subdir('draw')
subdir('formats')
subdir('edit')
subdir('cli')
subdir('app')
