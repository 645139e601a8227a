#!/usr/bin/env bash
# Builds and runs a program in a folder outside the checkout, getting foldsort in the way named.
# Commands and snippets are read from docs/installing.md, so that what it says is what is tested.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
manual=$root/docs/installing.md
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r "$root/runtime_tests/package/consumer" "$work"
cd "$work"

# Writes each C++ sample of the pages into the folder given.
write_samples() {
  mkdir -p "$1"
  awk -v folder="$1" '/^```/ { file = /^```cpp/ ? folder "/" ++count ".cpp" : ""; next }
    file { print > file }' "${@:2}"
}

# The program is the README's first sample.
write_samples readme "$root/README.md"
cp readme/1.cpp consumer/main.cpp

# Runs a build of that sample, which must print what its comments say.
run_sample() {
  "$1" >printed
  diff <(xargs <printed) <(sed -n 's|.*// Prints: ||p' readme/1.cpp | xargs)
}

# Prints the code in a row of the manual, a piece to a line: FIRST_CELL PATTERN_OF_PIECES
# Our own values take the place of the words in capitals.
row() {
  # shellcheck disable=SC2016
  grep -F "| $1 |" "$manual" | grep -o '`[^`]*`' | tr -d '`' | grep -E -e "$2" |
    sed -E "s|\bPREFIX\b|$work/prefix|; s|\bURL\b|file://$work/foldsort|; s|\bCOMMIT\b|${commit-}|"
}

# Prints the manual's first block of code that has this text.
block() { awk -v RS='```[a-z]*\n' -v text="$1" 'NR % 2 == 0 && index($0, text) { print; exit }' "$manual" | grep .; }

# A copy, so that uncommitted work is tested too, and the manual's commands leave the checkout clean.
copy_library() {
  mkdir foldsort
  cp -r "$root"/{.cmake,.conan,.gdb,CMakeLists.txt,CMakePresets.json,library.json,include,runtime_tests,static_tests} foldsort
}

# Sets `commit` to one that is not the newest, and the only one that has the headers.
make_repository() {
  copy_library
  local git=(git -C foldsort -c user.name=test -c user.email=test@example.invalid)
  "${git[@]}" init --quiet --initial-branch main
  "${git[@]}" add .
  "${git[@]}" commit --quiet -m Snapshot
  commit=$("${git[@]}" rev-parse HEAD)
  "${git[@]}" rm --quiet -r include
  "${git[@]}" commit --quiet -m Later
}

# Runs those of a row's commands that match, in foldsort's folder.
follow() {
  [[ -d foldsort ]] || copy_library
  row "$@" | (cd foldsort && bash -eu)
}

# Begins a CMake project in this folder, with the manual's block that has this text.
start_project() {
  copy_library
  printf '%s\n' 'cmake_minimum_required(VERSION 3.25)' 'project(app CXX)' >CMakeLists.txt
  block "$1" >>CMakeLists.txt
}

bare=(--no-warn-unused-cli -DCMAKE_DISABLE_FIND_PACKAGE_{Boost,doctest}=ON)
warnings=(-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)

configure_library() { cmake -S "$root" -B library -DBUILD_TESTING=OFF "${bare[@]}"; }

install_and_move() {
  configure_library
  cmake --install library --prefix first
  rm -r library
  mv first "$1"
}

configure_consumer() {
  rm -rf build
  cmake -S consumer -B build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "$@"
}

consume() {
  configure_consumer "$@"
  cmake --build build
  ctest --test-dir build --output-on-failure | tee tests.log
  grep -q ' out of 1$' tests.log
  if grep -e ' -W' build/compile_commands.json; then
    echo "foldsort's warning flags reached the consumer" >&2
    return 1
  fi
}

expect_refusal() {
  if configure_consumer "${@:2}" >refusal.log 2>&1; then
    echo "Configured, though it should have said: $1" >&2
    return 1
  fi
  tr -s ' \n' ' ' <refusal.log | grep -e "$1" || { cat refusal.log && false; }
}

# The module in place of our headers. The others stay, and come first, as GCC needs.
as_import() {
  grep '^#include' "$1" | grep -v '<foldsort/' || true
  echo 'import foldsort;'
  grep -v '^#include' "$1"
}

consume_readme() {
  consume "${bare[@]}" "$@"
  run_sample build/consumer
}

# As the row "Installed" says, but with the prefix given.
consume_installed() {
  local option
  row Installed ^find_package >consumer/from_manual.cmake
  option=$(row Installed ^-D)
  consume_readme "${option/"$work/prefix"/$1}"
}

# Meson's rows share the options of the first.
consume_with_meson() {
  local options dependency
  options=$(row 'Meson, installed' ^default_options)
  dependency=$(row "$1" 'dependency\(')
  printf '%s\n' "project('app', 'cpp', $options)" \
    "executable('app', 'main.cpp', dependencies: $dependency)" >consumer/meson.build
  meson setup build consumer
  meson compile -C build
  run_sample build/app
}

# Builds the project with one more line of CMake. Its program must have the path named: LINE PATH
expect_path() {
  { cat start.cmake && echo "$1"; } >CMakeLists.txt
  cmake -B build -G Ninja
  cmake --build build
  build/app
  [[ $(nm -C build/app | grep -o '[a-z]*_path::sort' | sort -u) == "$2_path::sort" ]]
}

case $1 in
include_path)
  start_project foldsort::foldsort
  cp readme/1.cpp main.cpp
  block 'c++ ' | bash -eu
  run_sample ./a.out
  cmake -B build
  cmake --build build
  run_sample build/app
  ;;
moved_prefix)
  follow Installed '^cmake '
  rm -r foldsort
  mv prefix "moved prefix"
  configure_consumer "${bare[@]}" -DCMAKE_PREFIX_PATH="$work/moved prefix" -DVERSION=2.0
  expect_refusal 'compatible with requested version' -DCMAKE_PREFIX_PATH="$work/moved prefix" -DVERSION=1.3
  expect_refusal 'compatible with requested version' -DCMAKE_PREFIX_PATH="$work/moved prefix" -DVERSION=99
  consume_installed "$work/moved prefix"
  ;;
archive)
  follow Packages '^cmake '
  mkdir unpacked
  tar -xf foldsort/build/package/foldsort-*.tar.gz -C unpacked --strip-components 1
  consume_installed "$work/unpacked"
  ;;
deb)
  follow Packages '^cmake '
  dpkg-deb --extract foldsort/build/package/libfoldsort-dev_*_all.deb unpacked
  consume_installed "$work/unpacked/usr"
  ;;
fetch_content)
  make_repository
  row FetchContent FetchContent >consumer/from_manual.cmake
  consume_readme
  ;;
subdirectory)
  consume_readme -DSUBDIRECTORY="$root"
  ;;
pkg_config)
  install_and_move prefix
  PKG_CONFIG_PATH=$(row pkg-config pkgconfig)
  export PKG_CONFIG_PATH
  pkg-config --atleast-version 2.0 foldsort
  read -ra flags < <(bash -euc "echo $(row pkg-config --cflags)")
  "${CXX:-c++}" "${warnings[@]}" "${flags[@]}" consumer/main.cpp -o program
  run_sample ./program
  ;;
single_header)
  follow 'One header' '^cmake '
  mkdir -p alone/foldsort
  mv foldsort/foldsort.hpp alone/foldsort
  echo 'static_assert(FOLDSORT_VERSION >= 20000);' >>consumer/main.cpp
  printf '%s\n' '#include <math.h>' '#define min(a, b) a' '#define max(a, b) b' >sketch.h
  "${CXX:-c++}" -std=c++20 "${warnings[@]}" -Ialone -include sketch.h consumer/main.cpp -o program
  run_sample ./program
  ;;
types)
  install_and_move moved
  consume -DTYPES=ON -DCMAKE_PREFIX_PATH="$work/moved" -DCOMPONENTS=types
  consume -DTYPES=ON -DSUBDIRECTORY="$root"
  ;;
types_without_boost)
  install_and_move moved
  expect_refusal 'needs Boost 1.74' "${bare[@]}" -DCMAKE_PREFIX_PATH="$work/moved" -DCOMPONENTS=types
  expect_refusal 'needs_Boost_1.74' "${bare[@]}" -DTYPES=ON -DCMAKE_PREFIX_PATH="$work/moved"
  expect_refusal 'needs_Boost_1.74' "${bare[@]}" -DTYPES=ON -DSUBDIRECTORY="$root"
  ;;
own_boost)
  install_and_move moved
  for source in -DCMAKE_PREFIX_PATH="$work/moved" -DSUBDIRECTORY="$root"; do
    configure_consumer "$source"
    if grep -i boost build/CMakeCache.txt; then
      echo "foldsort looked for Boost in a project that does not use it" >&2
      exit 1
    fi
    consume "$source" -DTYPES=ON -DOWN_BOOST=found
    consume "$source" -DTYPES=ON -DOWN_BOOST=defined
  done
  ;;
exported_types)
  cmake -S "$root/runtime_tests/package/middle" -B middle -DFOLDSORT="$root" -DFOLDSORT_INSTALL=ON
  cmake --install middle --prefix prefix
  consume -DTYPES=ON -DIMPORTED_MIDDLE=ON -DCMAKE_PREFIX_PATH="$work/prefix"
  grep -q ^Boost_DIR build/CMakeCache.txt
  ;;
bare_boost)
  # The system's Boost, with no CMake files, and marked so that the program can tell.
  mkdir -p bare/boost
  ln -s /usr/include/boost/* bare/boost
  sed -i '$a #define HAS_OWN_BOOST' bare/boost/version.hpp
  sed -i '1i #include <boost/version.hpp>' consumer/types.cpp
  install_and_move moved
  use=(-DTYPES=ON -DOWN_BOOST=bare -DBoost_ROOT="$work/bare")
  consume "${use[@]}" -DCMAKE_PREFIX_PATH="$work/moved" -DCOMPONENTS=types
  consume "${use[@]}" -DSUBDIRECTORY="$root"
  ;;
module_with_old_cmake)
  expect_refusal 'module needs CMake 3.28' "${bare[@]}" -DSUBDIRECTORY="$root" -DFOLDSORT_MODULE=ON
  ;;
module_installed)
  as_import readme/1.cpp >consumer/main.cpp
  install_and_move "moved prefix"
  consume "${bare[@]}" -G Ninja -DMODULE=ON -DCMAKE_PREFIX_PATH="$work/moved prefix" -DCOMPONENTS=module \
    -DMODULE_MACROS="FOLDSORT_OPTIMIZE_SIZE=1;FOLDSORT_PORTABLE"
  nm -C build/consumer >symbols
  grep -q 'size_path::' symbols
  ;;
module_subdirectory)
  as_import readme/1.cpp >consumer/main.cpp
  write_samples manual "$root"/docs/{,reference/}*.md
  mkdir consumer/samples
  for sample in $(grep -LE 'foldsort/(types|draw)|FOLDSORT_|^#(if|pragma|include "|include <meta>)' manual/*); do
    as_import "$sample" >"consumer/samples/${sample##*/}"
  done
  consume "${bare[@]}" -G Ninja -DMODULE=ON -DSUBDIRECTORY="$root" -DFOLDSORT_MODULE=ON
  ;;
module_flags)
  start_project foldsort::module
  as_import readme/1.cpp >main.cpp
  cmake -B build -G Ninja
  cmake --build build
  run_sample build/app

  mv CMakeLists.txt start.cmake
  cp consumer/flags/imports.cpp main.cpp
  expect_path "$(block 'foldsort_module PUBLIC' | grep _options)" size
  expect_path "$(block 'foldsort_module PUBLIC' | grep _definitions)" size
  # From 4.4 CMake compiles the module again for each importer, with that importer's options.
  if printf '%s\n' 'cmake version 4.4' "$(cmake --version | head -1)" | sort --version-sort --check=quiet; then
    expect_path 'target_compile_options(app PRIVATE -Os -fno-exceptions -pthread)' size
    expect_path 'target_compile_options(foldsort_module PRIVATE -Os)' speed
  else
    expect_path 'target_compile_options(app PRIVATE -Os)' speed
    expect_path 'target_compile_options(foldsort_module PRIVATE -Os)' size
  fi
  ;;
conan)
  export CONAN_HOME=$work/conan
  conan remote remove '*'
  follow 'Conan 2' '^conan '
  cmp "$root/.gdb/foldsort.py" "$CONAN_HOME"/p/b/*/p/share/foldsort/gdb/foldsort.py
  row Installed ^find_package >consumer/from_manual.cmake
  read -ra flags < <(row 'Conan 2' ^--toolchain)
  consume_readme "${flags[@]}"
  if row 'Conan 2' '^conan install' | sed s/cppstd=20/cppstd=17/ | bash -eu &>refusal.log; then
    echo "Conan accepted C++17" >&2
    exit 1
  fi
  grep 'foldsort needs C++20' refusal.log
  ;;
meson_installed)
  install_and_move prefix
  PKG_CONFIG_PATH=$(row pkg-config pkgconfig) consume_with_meson 'Meson, installed'
  ;;
meson_subproject)
  # With no folders of tests, configuration fails if it so much as looks at them.
  mkdir -p consumer/subprojects/foldsort
  cp -r "$root"/{.cmake,CMakeLists.txt,include} consumer/subprojects/foldsort
  consume_with_meson 'Meson, as a subproject'
  ;;
platformio)
  # PlatformIO finds all that it needs in its own folder, and so downloads nothing.
  export PLATFORMIO_CORE_DIR=$work/core PLATFORMIO_SETTING_ENABLE_TELEMETRY=no
  cp -r "$root/runtime_tests/package/platformio" core
  version=$(python -c 'from platformio.dependencies import *; print(get_core_dependencies()["tool-scons"][1:])')
  name="\"name\": \"tool-scons\""
  echo "{$name, \"version\": \"$version\"}" >core/packages/tool-scons/package.json
  echo "{$name, \"version\": \"$version\", \"type\": \"tool\", \"spec\": {$name, \"owner\": \"platformio\"}}" \
    >core/packages/tool-scons/.piopm

  make_repository
  mkdir -p app/src
  cp readme/1.cpp app/src/main.cpp
  { printf '%s\n' '[env:host]' 'platform = host' && row PlatformIO ' = '; } >app/platformio.ini
  pio run --project-dir app --jobs 1
  run_sample app/.pio/build/host/program
  diff <(find app/.pio/build -name '*.o') - <<<app/.pio/build/host/src/main.o
  ;;
*)
  echo "No such way: $1" >&2
  exit 2
  ;;
esac
