#!/usr/bin/env bash
# Each call in kernel.cu must be whole in the kernel, or not compile. The arguments are the command
# that runs nvcc. With -G, a call that nvcc has dropped is left as a call through a null pointer.
set -euo pipefail
here=$(dirname "$0")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
compile=("$@" --expt-relaxed-constexpr -w -ptx "$here/kernel.cu" -o "$work/ptx")

# Prints the functions that hold such a call. At run time `refuse` returns before it makes its own.
dropped_calls() {
  awk '/\.(func|entry) / { name = $0 } /\.callprototype/ { print name }' "$work/ptx" |
    grep -o '_Z\w*' | sort -u | c++filt | sed '/^foldsort::detail::refuse(/d'
}

"${compile[@]}" -G -DVANISHES
[[ $(dropped_calls) ]] || { echo "The control did not vanish, so this test is blind" && exit 1; }

status=0
for call in $(sed -n 's/^#ifdef \([A-Z_]*\)$/\1/p' "$here/kernel.cu"); do
  if "${compile[@]}" -G "-D$call" 2>"$work/errors"; then
    [[ $(dropped_calls) ]] || { echo "$call is whole" && continue; }
    echo "$call loses a call, in:" && dropped_calls
    status=1
  elif "${compile[@]}" "-D$call" 2>/dev/null; then
    echo "$call fails only with -G, as when a dropped call has an empty argument: $(<"$work/errors")"
    status=1
  else
    # It is the kernel that must be at fault, not the C++.
    c++ -std=c++20 "-I$here/../../include" -fsyntax-only -x c++ -D__global__= "-D$call" "$here/kernel.cu"
    echo "$call does not compile: $(grep -m 1 error "$work/errors")"
  fi
done
exit $status
