#!/usr/bin/env bash
# Runs misc-include-cleaner on the files named in the input, and on a use of each header below.
#
#   static_tests/editor/includes.sh CLANG_TIDY FLAG... <LIST
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tidy=$1
flags=("${@:2}" -w -fno-caret-diagnostics)
config="{Checks: '-*,misc-include-cleaner', WarningsAsErrors: '*'}"

clean() {
  printf '%s\n' "$@" |
    xargs -d '\n' -P 2 -I FILE "$tidy" --quiet --config="$config" FILE -- "${flags[@]}"
}

# Writes a file that includes just this header: HEADER STATEMENTS
use() {
  cat >"$work/${1//\//_}.cpp" <<END
#include <foldsort/$1>
using namespace foldsort;
struct row { int id; };
constexpr row rows[]{{1}, {2}};
void f(row (&xs)[2]) { $2; }
END
}

order='greater, by(&row::id)'
use sort/sorted.hpp "sorted(rows, $order)"
use sort/argsort.hpp "argsort(rows, $order)"
use sort/sorted_unique.hpp "fixed_list<row, 2> kept = sorted_unique(rows, $order)"
use sort/sorted_v.hpp "sorted_v<rows, $order>"
use sort/sort.hpp "sort(xs, $order)"
use sort/stable_sort.hpp "stable_sort(xs, $order)"
use sort/partial_sort.hpp "partial_sort(xs, xs + 1, $order)"
use sort/nth_element.hpp "nth_element(xs, xs + 1, $order)"
use sort.hpp "sort(xs, $order); FOLDSORT_OPTIMIZE_SIZE"
use check.hpp "finding found = diagnose_unique(rows, $order)"
use table.hpp "index_v<rows, $order>; sorted_map<int, int, 1> map = make_map<int, int>({{1, 2}})"
use table/views.hpp "sorted_set<int, 1> set{1}; set_view<int> view = set"
use foldsort.hpp "sorted(rows, $order); FOLDSORT_VERSION"

mapfile -t samples
clean "${samples[@]:?no files were named}" "$work"/*.cpp

# The check is alive: it finds a header that is not used.
use table.hpp ''
findings=$(clean "$work/table.hpp.cpp" 2>&1) || true
grep -q 'table.hpp is not used directly' <<<"$findings"
echo "${#samples[@]} files include what they use"
