datadir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: '@BASENAME@',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'applications',
)

metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: '@BASENAME@',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'metainfo',
)

mime_file = i18n.merge_file(
  input: app_id + '.mime.xml.in',
  output: app_id + '.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'mime' / 'packages',
)

settings_schema = files(app_id + '.gschema.xml')
install_data(settings_schema, install_dir: datadir / 'glib-2.0' / 'schemas')
gnome.compile_schemas(build_by_default: true, depend_files: settings_schema)

install_subdir('icons', install_dir: datadir)
install_subdir('examples', install_dir: datadir / meson.project_name())
example_files = files('examples/city.metro')

man_pages = files('man/uncross-cli.1', 'man/uncross.1')
install_man(man_pages)

foreach program : ['uncross', 'uncross-cli']
  install_data(
    'completion/uncross.bash',
    rename: program,
    install_dir: datadir / 'bash-completion' / 'completions',
  )
endforeach
install_data('completion/_uncross', install_dir: datadir / 'zsh' / 'site-functions')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
