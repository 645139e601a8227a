#!/usr/bin/env bash
# Installs the package, and replays the commands of expected.txt in gdb with the installed printer.
#
#   runtime_tests/debugger/printing.sh COMPILER...
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mypy --strict --python-version 3.8 --cache-dir "$work/mypy" "$here/../../.gdb/foldsort.py"
cmake -S "$here/../.." -B "$work/build" -DBUILD_TESTING=OFF >/dev/null
cmake --install "$work/build" --prefix "$work/prefix" >/dev/null
sed -n 's/^(gdb) \(.*\)/echo &\\n\n\1/p' "$here/expected.txt" >"$work/commands"

for compiler in "${@:?name a compiler}"; do
  "$compiler" -std=c++20 -g -O0 -I"$work/prefix/include" "$here/tables.cpp" -o "$work/tables"
  gdb -nx -batch -iex 'set auto-load off' -iex 'set debuginfod enabled off' \
    -ex "source $work/prefix/share/foldsort/gdb/foldsort.py" \
    -ex 'break stop' -ex run -ex up -x "$work/commands" "$work/tables" >"$work/log" 2>&1 || true
  sed -n '/^(gdb) /,$ { s/^\$[0-9]* = //; p }' "$work/log" | diff -u "$here/expected.txt" - ||
    { echo "gdb, on the program from $compiler, began with:" && head "$work/log" && exit 1; }

  # An optimised program may have lost a table, but the printer must not throw.
  "$compiler" -std=c++20 -g -O2 -I"$work/prefix/include" "$here/optimised.cpp" -o "$work/optimised"
  gdb -nx -batch -iex 'set auto-load off' -ex "source $work/prefix/share/foldsort/gdb/foldsort.py" \
    -ex 'print packed' "$work/optimised" >"$work/log" 2>&1 || true
  grep -Eq '= foldsort::packed_set_v of 2 rows (\(optimised out\)|= \{"a", "b"\})$' "$work/log" ||
    { cat "$work/log" && exit 1; }
  echo "gdb prints the rows from $compiler"
done
