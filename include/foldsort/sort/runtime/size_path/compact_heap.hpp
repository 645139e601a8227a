// The size path's `sort` and `partial_sort` for ranges of any length. Each is one loop round one
// copy of `sink`. They take O(n log n) comparisons whatever the comparator says, on a constant
// stack.
#pragma once

#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/heap.hpp>
#include <foldsort/sort/runtime/shared/pivot.hpp>

namespace foldsort::detail::runtime {

// Builds a heap, and then empties it.
template <class It, class Less>
constexpr void compact_heapsort(It first, It last, Less is_less) {
  count_t<It> size = last - first;
  for (count_t<It> parent = size >> 1; size > 1;) {
    const count_t<It> incoming = parent != 0 ? --parent : --size;
    runtime::sink(first + incoming, first, size, parent, is_less);
  }
}

// Builds a heap of [first, middle), lets each lesser element of the rest replace its top, and then
// empties it. Precondition: first < middle.
template <class It, class Less>
constexpr void compact_partial_sort(It first, It middle, It last, Less is_less) {
  count_t<It> size = middle - first;
  for (count_t<It> parent = size >> 1;;) {
    It incoming = middle;
    if (parent != 0) {
      incoming = first + --parent;
    } else if (middle != last) {
      ++middle;
      if (!is_less(*incoming, *first)) continue;
    } else {
      if (--size == 0) return;
      incoming = first + size;
    }
    runtime::sink(incoming, first, size, parent, is_less);
  }
}

} // namespace foldsort::detail::runtime
