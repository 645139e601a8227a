// Insertion sort: stable, and the quickest on short ranges that are nearly in order.
#pragma once

#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/pivot.hpp>

namespace foldsort::detail::runtime {

// In case the comparator throws, no element is out of the range during a comparison: a cheap one is
// written at each step of its way, and any other moves only once its place is known. Under a
// `number_order`, which cannot throw, a cheap one is written only at the end.
template <class It, class Less>
constexpr void insertion_sort(It first, It last, Less is_less) {
  if (first == last) return;
  for (It next = first + 1; next != last; ++next) {
    It place = next;
    if constexpr (cheap_elements<It>) {
      const value_t<It> element(*next);
      auto&& pivot = runtime::pivot_at(next, is_less);
      do {
        if (!is_less(pivot, *runtime::advance<-1>(place))) {
          ++place;
          break;
        }
        place[1] = *place;
        if constexpr (!is_number_order<Less>) *place = element;
      } while (place != first);
      if constexpr (is_number_order<Less>) *place = element;
    } else {
      while (place != first && is_less(*next, place[-1])) --place;
      if (place != next) runtime::move_back_to(place, next);
    }
  }
}

} // namespace foldsort::detail::runtime
