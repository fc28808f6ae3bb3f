# What the scripts in this folder share. Source it; it does not change the working directory.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$(cd "$root" && realpath -m "${UNCROSS_BUILD_DIR:-_build}")
build_options=()

die() {
  echo "${0##*/}: $*" >&2
  exit 1
}

# Prints the header comment of the calling script if its first argument asks for help.
offer_help() {
  case ${1:-} in
    -h | --help)
      sed -n '2,/^[^#]/s/^# \?//p' "$0"
      exit 0
      ;;
  esac
}

# Prints the rows of packages.txt that belong to the given groups.
package_rows() {
  awk -v groups=" $* " '!/^#/ && NF && index(groups, " " $2 " ")' "$root/build-aux/packages.txt"
}

as_root() {
  if [ "$(id -u)" -eq 0 ]; then
    "$@"
  elif command -v sudo > /dev/null; then
    sudo "$@"
  else
    die "sudo is not installed, so run this as root: $*"
  fi
}

have_apt() {
  command -v apt-get > /dev/null && command -v dpkg-query > /dev/null
}

# Installs whatever is missing from the given groups of packages.txt.
install_packages() {
  local package status missing=()
  if ! have_apt; then
    if [ ! -f "$build/build.ninja" ]; then
      echo "This is not Debian or Ubuntu. Install your system's equivalents of these packages:"
      package_rows "$@"
    fi >&2
    return
  fi
  while read -r package _; do
    status=$(dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2> /dev/null || true)
    grep -qx installed <<< "$status" || missing+=("$package")
  done < <(package_rows "$@")
  [ ${#missing[@]} -gt 0 ] || return 0

  echo "Installing ${missing[*]}" >&2
  # One broken third-party source fails the update, yet leaves the distribution's own usable.
  as_root apt-get update -qq >&2 || true
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Sets up the build folder with build_options, unless it is set up already.
configure() {
  [ -f "$build/build.ninja" ] || meson setup "${build_options[@]}" "$build" "$root"
}

# The tests need more packages than the programs do, so build-aux/run leaves them out.
configure_with_tests() {
  configure || return
  grep -q '"name": "tests", "value": true' "$build/meson-info/intro-buildoptions.json" ||
    meson setup --reconfigure -Dtests=true "$build" "$root"
}
