#!/usr/bin/env bash
# Each call in kernel.cu must be whole in the kernel, or not compile. The arguments are the command
# that runs nvcc. With -G, a call that nvcc has dropped is left as a call through a null pointer.
set -euo pipefail
source=$(dirname "$0")/kernel.cu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
compile=("$@" --expt-relaxed-constexpr -G -ptx "$source" -o "$work/ptx")

# Prints the functions that hold such a call.
dropped_calls() {
  awk '/\.(func|entry) / { name = $0 } /\.callprototype/ { print name }' "$work/ptx" |
    grep -o '_Z\w*' | sort -u | c++filt
}

"${compile[@]}" -DVANISHES
[[ $(dropped_calls) ]] || { echo "The control did not vanish, so this test is blind" && exit 1; }

status=0
for call in $(sed -n 's/^#ifdef \([A-Z_]*\)$/\1/p' "$source"); do
  if ! "${compile[@]}" "-D$call" 2>"$work/errors"; then
    echo "$call does not compile: $(grep -m 1 error "$work/errors")"
  elif [[ $(dropped_calls) ]]; then
    echo "$call loses a call, in:" && dropped_calls
    status=1
  else
    echo "$call is whole"
  fi
done
exit $status
