// Insertion sort: stable, and the quickest on short ranges that are nearly in order.
#pragma once

#include <foldsort/sort/runtime/shared/elements.hpp>

namespace foldsort::detail::runtime {

// No element is out of the range during a comparison: a cheap one is written at each step of its
// way, and any other moves only once its place is known.
template <class It, class Less>
constexpr void insertion_sort(It first, It last, Less less) {
  if (first == last) return;
  for (It next = first + 1; next != last; ++next) {
    It place = next;
    if constexpr (cheap_elements<It>) {
      for (value_t<It> element(*next); place != first && less(element, place[-1]);) {
        *place = place[-1];
        *--place = element;
      }
    } else {
      while (place != first && less(*next, place[-1])) --place;
      if (place != next) runtime::move_back_to(place, next);
    }
  }
}

} // namespace foldsort::detail::runtime
