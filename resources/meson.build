resources = gnome.compile_resources(
  'resources',
  'uncross.gresource.xml',
  source_dir: '..',
  c_name: 'uc',
)
