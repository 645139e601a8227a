// Quicksort and quickselect for small cores, where a branch costs what any instruction does and
// flash is scarce: Hoare's partition, insertion sort for the leaves, and the heap as their guard.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/heap.hpp>
#include <foldsort/sort/runtime/shared/presorted.hpp>
#include <foldsort/sort/runtime/small_core/lean_insertion.hpp>
#include <foldsort/sort/runtime/small_core/lean_steps.hpp>

namespace foldsort::detail::runtime {

inline constexpr int lean_leaf = 12;

template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr It median_of_three(It a, It b, It c, Less less) {
  if (less(*a, *b)) return less(*b, *c) ? b : less(*a, *c) ? c : a;
  return less(*a, *c) ? a : less(*b, *c) ? c : b;
}

// Partitions around a median of three, or in a long range of three medians, and returns its place.
// Both scans stop at an equal, so equal keys split evenly. Under an order that we know, the samples
// keep the scans in the range; under any other, a scan checks its place before it goes on.
template <class It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr It hoare_partition(It first, It last, Less less) {
  It low = first + 1, middle = first + ((last - first) >> 1), high = last - 1;
  if (last - first > 100) {
    const count_t<It> step = (last - first) >> 3;
    low = runtime::median_of_three(low, low + step, middle - step, less);
    high = runtime::median_of_three(high, high - step, middle + step, less);
  }
  runtime::swap_elements(first, runtime::median_of_three(low, middle, high, less));

  pivot<It, Less> bound(first, less);
  constexpr bool trusted = is_number_order<Less>;
  for (It left = first, back = last - 1;; runtime::swap_in_line(left, last)) {
    while (bound.is_after(*runtime::advance<1>(left), less) && (trusted || left != back));
    while (bound.is_before(*runtime::advance<-1>(last), less) && (trusted || last >= left));
    if (left >= last) break;
  }
  if (last != first) runtime::swap_elements(first, last);
  return last;
}

// Which places must end up with the right elements.
struct every_place {
  static constexpr int leaf = lean_leaf;
  static constexpr bool any_before(const auto& /*place*/) { return true; }
  static constexpr bool any_after(const auto& /*place*/) { return true; }
};

template <class It>
struct places_up_to {
  static constexpr int leaf = lean_leaf;
  static constexpr bool any_before(It /*place*/) { return true; }
  constexpr bool any_after(It place) const { return place < last; }
  It last;
};

template <class It>
struct one_place {
  static constexpr int leaf = 6;
  constexpr bool any_before(It place) const { return nth < place; }
  constexpr bool any_after(It place) const { return place < nth; }
  It nth;
};

// What every level of the recursion shares, so that its frames stay small.
template <class Less, class Places>
struct lean_task {
  Less less;
  Places wanted;
};

// `budget` starts at n and loses a quarter at each partition on the way down, so the heap takes
// over after 2.4 log2(n) of them. Only the shorter side recurses, and only if both are wanted.
template <class It, class Less, class Places>
FOLDSORT_DETAIL_OWN_FRAME constexpr void lean_sort_part(It first, It last, count_t<It> budget,
                                                        const lean_task<Less, Places>& task) {
  while (last - first > Places::leaf) {
    if (budget < 4) return runtime::heapsort(first, last, task.less);
    budget -= budget >> 2;
    const It place = runtime::hoare_partition(first, last, task.less);
    const bool wants_left = task.wanted.any_before(place),
               wants_right = task.wanted.any_after(place);
    if (wants_left && wants_right) {
      const bool left_is_shorter = place - first < last - place;
      runtime::lean_sort_part(left_is_shorter ? first : place + 1, left_is_shorter ? place : last,
                              budget, task);
      left_is_shorter ? first = place + 1 : last = place;
    } else if (wants_left) {
      last = place;
    } else if (wants_right) {
      first = place + 1;
    } else {
      return;
    }
  }
  runtime::lean_insertion_sort(first, last, task.less);
}

template <class It, class Less, class Places = every_place>
constexpr void lean_quicksort(It first, It last, Less less, Places wanted = {}) {
  if (last - first > lean_leaf && runtime::sort_if_monotonic<ties::any_order>(first, last, less))
    return;
  runtime::lean_sort_part(first, last, last - first, lean_task<Less, Places>{less, wanted});
}

// A heap of the least few turns most elements away with one comparison. Precondition: first <
// middle.
template <class It, class Less>
constexpr void lean_partial_sort(It first, It middle, It last, Less less) {
  if (last - first > lean_leaf && runtime::sort_if_monotonic<ties::any_order>(first, last, less))
    return;
  if (middle - first <= 2 + ((last - first) >> 5)) {
    runtime::heap_select(first, middle - 1, last, less);
    last = middle - 1;
  }
  runtime::lean_sort_part(first, last, last - first,
                          lean_task<Less, places_up_to<It>>{less, {middle - 1}});
}

} // namespace foldsort::detail::runtime
