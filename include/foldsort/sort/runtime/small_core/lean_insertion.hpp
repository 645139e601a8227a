// Insertion sort in as few instructions as the order allows.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/insertion_sort.hpp>
#include <foldsort/sort/runtime/small_core/lean_steps.hpp>

namespace foldsort::detail::runtime {

// An order that we know cannot throw, so the element may be out of the range on its way. Under any
// other it is written at each step.
template <class It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr void lean_insertion_sort(It first, It last, Less less) {
  if constexpr (is_number_order<Less> && cheap_elements<It>) {
    if (first == last) return;
    for (It next = first + 1; next != last; ++next) {
      const pivot<It, Less> key(next, less);
      const value_t<It> element(*next);
      It place = next;
      do {
        if (!key.is_before(*runtime::advance<-1>(place), less)) {
          ++place;
          break;
        }
        place[1] = *place;
      } while (place != first);
      *place = element;
    }
  } else if constexpr (cheap_elements<It>) {
    if (first == last) return;
    for (It next = first + 1; next != last; ++next) {
      value_t<It> element(*next);
      for (It place = next; less(element, *runtime::advance<-1>(place));) {
        place[1] = *place;
        *place = element;
        if (place == first) break;
      }
    }
  } else {
    runtime::insertion_sort(first, last, less);
  }
}

} // namespace foldsort::detail::runtime
