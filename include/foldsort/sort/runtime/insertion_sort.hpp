// Insertion sort: stable, and the quickest on short ranges that are nearly in order.
#pragma once

#include <foldsort/sort/runtime/elements.hpp>

namespace foldsort::detail::runtime {

// Finds each element's place before it moves anything, so a comparator may throw.
template <class It, class Less>
constexpr void insertion_sort(It first, It last, Less less) {
  if (first == last) return;
  for (It next = first + 1; next != last; ++next) {
    It place = next;
    while (place != first && less(*next, place[-1])) --place;
    if (place != next) runtime::move_back_to(place, next);
  }
}

} // namespace foldsort::detail::runtime
