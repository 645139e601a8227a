// Merging with the caller's scratch elements.
#pragma once

#include <foldsort/sort/runtime/large_core/copy_workspace.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::runtime {

// Moves the left run to `scratch` and merges it back. This is the one kernel that compares while
// elements are out of the range, so a destructor returns them to the gap however the merge ends.
template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr void merge_by_moving(It first, It middle, It last,
                                                         value_t<It>* scratch, Less less) {
  struct parked_run {
    value_t<It>* next;
    value_t<It>* end;
    It gap;
    constexpr ~parked_run() {
      for (; next != end; ++next, (void)++gap) *gap = std::move(*next);
    }
  } left{scratch, scratch, first};

  for (; first != middle; ++first, (void)++left.end) *left.end = std::ranges::iter_move(first);
  for (; left.next != left.end && middle != last; ++left.gap) {
    if (less(*middle, *left.next)) {
      *left.gap = std::ranges::iter_move(middle++);
    } else {
      *left.gap = std::move(*left.next++);
    }
  }
}

// Takes the merges that `Base` has no room for, if they fit the scratch.
template <class Base, class T>
struct scratch_workspace {
  Base& base;
  T* scratch;
  std::ptrdiff_t capacity;

  static constexpr int leaf_size = Base::leaf_size;

  template <class It, class Less>
  constexpr void sort_leaf(It first, It last, Less less) const {
    base.sort_leaf(first, last, less);
  }

  template <class It, class Less>
  constexpr bool try_merge(It first, It middle, It last, Less less) const {
    if (base.try_merge(first, middle, last, less)) return true;
    if constexpr (plain_elements<It>) {
      if (last - first > capacity) return false;
      runtime::merge_from_both_ends(first, middle, last, scratch, less);
      return true;
    } else if constexpr (std::is_nothrow_move_assignable_v<T>) {
      if (middle - first > capacity) return false;
      runtime::merge_by_moving(first, middle, last, scratch, less);
      return true;
    } else {
      return false; // A move that threw in the destructor would end the program.
    }
  }

  template <class It>
  static constexpr void swap_blocks(It a, It b, count_t<It> count) {
    Base::swap_blocks(a, b, count);
  }
};

} // namespace foldsort::detail::runtime
