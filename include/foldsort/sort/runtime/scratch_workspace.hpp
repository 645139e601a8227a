// Merging with the caller's scratch elements.
#pragma once

#include <foldsort/sort/runtime/large_core/copy_workspace.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>

#include <span>
#include <type_traits>
#include <utility>

namespace foldsort::detail::runtime {

// Moves the left run to `scratch` and merges it back. The user's comparator is thus called while
// elements are out of the range, so a destructor returns them to the gap even if it throws.
template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr void merge_by_moving(It first, It middle, It last,
                                                         value_t<It>* scratch, Less is_less) {
  struct parked_run {
    value_t<It>* next;
    value_t<It>* end;
    It gap;
    constexpr ~parked_run() {
      for (; next != end; ++next) {
        *gap = std::move(*next);
        ++gap;
      }
    }
  } left{scratch, scratch, first};

  for (; first != middle; ++first) {
    *left.end = std::ranges::iter_move(first);
    ++left.end;
  }
  for (; left.next != left.end && middle != last; ++left.gap) {
    if (is_less(*middle, *left.next)) {
      *left.gap = std::ranges::iter_move(middle++);
    } else {
      *left.gap = std::move(*left.next++);
    }
  }
}

// Takes the merges that `Base` has no room for, if they fit the scratch.
template <class Base, class T>
struct scratch_workspace : Base {
  std::span<T> scratch;

  template <class It, class Less>
  constexpr bool try_merge(It first, It middle, It last, Less is_less) const {
    if (Base::try_merge(first, middle, last, is_less)) return true;
    if constexpr (plain_elements<It>) {
      if (last - first > std::ssize(scratch)) return false;
      runtime::merge_from_both_ends(first, middle, last, scratch.data(), is_less);
      return true;
    } else if constexpr (std::is_nothrow_move_assignable_v<T>) {
      if (middle - first > std::ssize(scratch)) return false;
      runtime::merge_by_moving(first, middle, last, scratch.data(), is_less);
      return true;
    } else {
      return false; // A move that threw in `~parked_run` would end the program.
    }
  }
};

// A workspace that also has the caller's scratch, if there is any.
template <class Workspace>
constexpr Workspace with_scratch(Workspace own) {
  return own;
}
template <class Workspace, class T>
constexpr scratch_workspace<Workspace, T> with_scratch(Workspace own, std::span<T> scratch) {
  return {own, scratch};
}

} // namespace foldsort::detail::runtime
