#!/usr/bin/env bash
# Builds and runs consumer/ in a folder outside the checkout, getting foldsort in the way named.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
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

# The program begins with the README's sample.
write_samples readme "$root/README.md"
cat readme/1.cpp "$root/runtime_tests/package/consumer/table.cpp" >consumer/table.cpp

bare=(--no-warn-unused-cli -DCMAKE_DISABLE_FIND_PACKAGE_{Boost,doctest}=ON)
strict=(-std=c++20 -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)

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

consume_with_meson() {
  meson setup build consumer "$@"
  meson test -C build --print-errorlogs
}

case $1 in
moved_prefix)
  install_and_move "moved prefix"
  consume "${bare[@]}" -DCMAKE_PREFIX_PATH="$work/moved prefix" -DVERSION=1.0
  expect_refusal 'compatible with requested version' -DCMAKE_PREFIX_PATH="$work/moved prefix" -DVERSION=99
  ;;
archive)
  configure_library
  (cd library && cpack -G TGZ)
  mkdir unpacked
  tar -xf library/foldsort-*.tar.gz -C unpacked --strip-components 1
  consume "${bare[@]}" -DCMAKE_PREFIX_PATH="$work/unpacked"
  ;;
deb)
  configure_library
  (cd library && cpack -G DEB)
  dpkg-deb --extract library/libfoldsort-dev_*_all.deb unpacked
  consume "${bare[@]}" -DCMAKE_PREFIX_PATH="$work/unpacked/usr"
  ;;
fetch_content)
  # A repository of its own, so that uncommitted work is tested too.
  git init --quiet --initial-branch main repository
  cp -r "$root"/{.cmake,CMakeLists.txt,include,runtime_tests,static_tests} repository
  git -C repository add .
  git -C repository -c user.name=test -c user.email=test@example.invalid commit --quiet -m Snapshot
  consume "${bare[@]}" -DREPOSITORY="file://$work/repository"
  ;;
subdirectory)
  consume "${bare[@]}" -DSUBDIRECTORY="$root"
  ;;
pkg_config)
  install_and_move moved
  read -ra flags < <(PKG_CONFIG_PATH=moved/share/pkgconfig pkg-config --cflags 'foldsort >= 1.0')
  "${CXX:-c++}" "${strict[@]}" "${flags[@]}" consumer/table.cpp -o program
  ./program
  ;;
single_header)
  cmake -DOUTPUT=alone/foldsort/foldsort.hpp -P "$root/.cmake/single_header.cmake"
  printf '%s\n' '#include <math.h>' '#define min(a, b) a' '#define max(a, b) b' >sketch.h
  "${CXX:-c++}" "${strict[@]}" -Ialone -include sketch.h consumer/table.cpp -o program
  ./program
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
  as_import readme/1.cpp >consumer/readme.cpp
  install_and_move "moved prefix"
  consume "${bare[@]}" -G Ninja -DMODULE=ON -DCMAKE_PREFIX_PATH="$work/moved prefix" -DCOMPONENTS=module \
    -DMODULE_MACROS="FOLDSORT_OPTIMIZE_SIZE=1;FOLDSORT_PORTABLE"
  nm -C build/consumer >symbols
  grep -q 'size_path::' symbols
  ;;
module_subdirectory)
  as_import readme/1.cpp >consumer/readme.cpp
  write_samples manual "$root"/docs/{,reference/}*.md
  mkdir consumer/samples
  for sample in $(grep -LE 'foldsort/(types|draw)|FOLDSORT_|^#(if|pragma|include "|include <meta>)' manual/*); do
    as_import "$sample" >"consumer/samples/${sample##*/}"
  done
  consume "${bare[@]}" -G Ninja -DMODULE=ON -DSUBDIRECTORY="$root" -DFOLDSORT_MODULE=ON
  ;;
conan)
  export CONAN_HOME=$work/conan
  conan profile detect
  conan create "$root/.conan" --no-remote -s compiler.cppstd=20
  install=(conan install --requires 'foldsort/[>=1.1]' --no-remote -g CMakeDeps -g CMakeToolchain -of found)
  "${install[@]}" -s compiler.cppstd=20
  consume "${bare[@]}" --toolchain "$work/found/conan_toolchain.cmake" -DCMAKE_BUILD_TYPE=Release
  if "${install[@]}" -s compiler.cppstd=17 &>refusal.log; then
    echo "Conan accepted C++17" >&2
    exit 1
  fi
  grep 'foldsort needs C++20' refusal.log
  ;;
meson_installed)
  install_and_move moved
  consume_with_meson --pkg-config-path "$work/moved/share/pkgconfig"
  ;;
meson_subproject)
  # With no folders of tests, configuration fails if it so much as looks at them.
  mkdir -p consumer/subprojects/foldsort
  cp -r "$root"/{.cmake,CMakeLists.txt,include} consumer/subprojects/foldsort
  consume_with_meson
  ;;
*)
  echo "No such way: $1" >&2
  exit 2
  ;;
esac
