// Merging on a small core: with branches, through a small buffer, and with no call to the C
// library.
#pragma once

#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>

#include <cstddef>

namespace foldsort::detail::runtime {

template <class T>
struct lean_workspace : no_workspace {
  T* buffer;
  std::ptrdiff_t capacity;

  // Merges into the buffer until a run ends, and only then writes to the range. What is left of the
  // left run moves to the end; what is left of the right run is there already.
  template <class It, class Less>
  constexpr bool try_merge(It first, It middle, It last, Less is_less) const {
    if (last - first > capacity) return false;
    T* out = buffer;
    It left = first, right = middle;
    for (;;) {
      if (is_less(*right, *left)) {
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
    while (from != out) {
      first[0] = from[0];
      first[1] = from[1];
      runtime::advance<2>(from);
      first += 2;
    }
    return true;
  }
};

} // namespace foldsort::detail::runtime
