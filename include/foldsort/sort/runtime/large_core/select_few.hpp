// `partial_sort` when few elements are wanted. A heap of the least so far rejects most of the
// others with one predictable comparison each.
#pragma once

#include <foldsort/sort/runtime/large_core/float_sieve.hpp>
#include <foldsort/sort/runtime/large_core/quicksort.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/heap.hpp>
#include <foldsort/sort/runtime/shared/pivot.hpp>

namespace foldsort::detail::runtime {

// The first element of [next, last) that is less than *top, or `last`.
template <class It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr It find_less(It next, It last, It top, Less is_less) {
  auto&& bar = runtime::pivot_at(top, is_less);
  auto is_rejected = runtime::sieve_for(top, is_less);
  const auto gets_in = [&](It place) { return !is_rejected(place) && is_less(*place, bar); };
  for (; last - next >= 4; next += 4) {
    if (gets_in(next)) return next;
    if (gets_in(next + 1)) return next + 1;
    if (gets_in(next + 2)) return next + 2;
    if (gets_in(next + 3)) return next + 3;
  }
  while (next != last && !gets_in(next)) ++next;
  return next;
}

// Moves the least elements before `middle`, the greatest of them last. Input that keeps falling
// would sift every element, so after a number of sifts that random input seldom reaches,
// quickselect takes over. Precondition: first < middle.
template <class It, class Less>
constexpr void select_few(It first, It middle, It last, Less is_less) {
  const count_t<It> wanted = middle - first;
  for (count_t<It> parent = wanted >> 1; parent != 0;)
    runtime::sift_down(first, wanted, --parent, is_less);
  count_t<It> sifts_left = 8 * wanted + (last - first) / 32;
  for (It next = middle; (next = runtime::find_less(next, last, first, is_less)) != last; ++next) {
    if (--sifts_left == 0) return runtime::quickselect(first, middle - 1, last, is_less);
    runtime::sink(next, first, wanted, 0, runtime::lean_order<It>(is_less));
  }
  if (wanted > 1) runtime::swap_elements(first, middle - 1);
}

} // namespace foldsort::detail::runtime
