// Merging on a small core: with branches, through a small buffer, and with no call to the C
// library.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/small_core/lean_insertion.hpp>

#include <cstddef>

namespace foldsort::detail::runtime {

template <class T>
struct lean_workspace {
  T* buffer;
  std::ptrdiff_t capacity;

  static constexpr int leaf_size = 16;

  template <class It, class Less>
  static constexpr void sort_leaf(It first, It last, Less less) {
    runtime::lean_insertion_sort(first, last, less);
  }

  // The range stays whole until the comparisons are over. What is left of the right run is in
  // place.
  template <class It, class Less>
  constexpr bool try_merge(It first, It middle, It last, Less less) const {
    if (last - first > capacity) return false;
    T* out = buffer;
    It left = first, right = middle;
    while (true) {
      if (less(*right, *left)) {
        *out++ = *right;
        if (runtime::advance<1>(right) == last) break;
      } else {
        *out++ = *left;
        if (runtime::advance<1>(left) == middle) break;
      }
    }
    while (middle != left) *--right = *runtime::advance<-1>(middle);
    const T* from = buffer;
    if (((out - buffer) & 1) != 0) *first++ = *from++;
    for (; from != out; runtime::advance<2>(from), first += 2)
      first[0] = from[0], first[1] = from[1];
    return true;
  }

  template <class It>
  static constexpr void swap_blocks(It a, It b, count_t<It> count) {
    runtime::swap_blocks(a, b, count);
  }
};

} // namespace foldsort::detail::runtime
