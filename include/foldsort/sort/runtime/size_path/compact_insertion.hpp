// The size path's sort and selections for ranges whose type says that they are short. Their rival
// is an insertion loop written by hand, and the firmware tests hold them to its code and its speed.
#pragma once

#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/insertion_sort.hpp>
#include <foldsort/sort/runtime/shared/pivot.hpp>

#include <type_traits>

namespace foldsort::detail::runtime {

// Whether an element may wait outside the range while others are compared with it. A `number_order`
// cannot throw, so the element is sure to come back.
template <class It, class Less>
concept may_leave_a_hole = plain_elements<It> && is_number_order<Less>;

// Moves the elements before `hole` up by one for as long as `key` is less than theirs, and returns
// where the hole is then. Precondition: first < hole.
template <class It, class Key, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr It move_hole_back(It first, It hole, Key key, Less is_less) {
  do {
    // The key is taken by value, and the pointer to a row is concealed, or else GCC keeps both
    // `hole` and `hole - 1` in registers, at two more instructions a turn.
    if (!is_less(key, runtime::pivot_at(hole - 1, is_less))) break;
    if constexpr (std::is_pointer_v<It> && !std::is_scalar_v<value_t<It>>) detail::conceal(hole);
    *hole = hole[-1];
  } while (--hole != first);
  return hole;
}

// A stable sort. Where no hole may be left, it is the shared `insertion_sort`.
template <class It, class Less>
constexpr void compact_insertion_sort(It first, It last, Less is_less) {
  if constexpr (may_leave_a_hole<It, Less>) {
    if (last - first < 2) return;
    It next = first + 1;
    do { // At -Os GCC would leave the test of a `for` at the top, and jump back to it.
      const value_t<It> element(*next);
      *runtime::move_hole_back(first, next, runtime::pivot_at(next, is_less), is_less) = element;
    } while (++next != last);
  } else {
    runtime::insertion_sort(first, last, is_less);
  }
}

// Insertion sort that keeps only [first, back] in order, and so leaves the least elements there.
// One from beyond `back` gets in only if it is less than *back, which goes out in exchange.
// Precondition: first <= back < last.
template <class It, class Less>
  requires may_leave_a_hole<It, Less>
constexpr void partial_insertion_sort(It first, It back, It last, Less is_less) {
  if (last - first < 2) return;
  if (back == first) ++back; // So that there is always an element before the hole.
  It next = first + 1;
  do {
    const value_t<It> element(*next);
    const auto key = runtime::pivot_at(next, is_less);
    It hole = next;
    if (next > back) {
      if (!is_less(key, runtime::pivot_at(back, is_less))) continue;
      *next = *back;
      hole = back;
    }
    *runtime::move_hole_back(first, hole, key, is_less) = element;
  } while (++next != last);
}

} // namespace foldsort::detail::runtime
