// Quicksort and quickselect for small cores, where a branch costs what any instruction does and
// flash is scarce: Hoare's partition, insertion sort for the leaves, and a heap to fall back on.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/heap.hpp>
#include <foldsort/sort/runtime/shared/insertion_sort.hpp>
#include <foldsort/sort/runtime/shared/pivot.hpp>
#include <foldsort/sort/runtime/shared/presorted.hpp>

#include <type_traits>

namespace foldsort::detail::runtime {

inline constexpr int lean_leaf = 12;

// `swap_elements` for an inner loop. At -Os a call would take as long as the swap.
template <cheap_elements It>
FOLDSORT_DETAIL_NO_FRAME constexpr void swap_in_line(It a, It b) {
  const value_t<It> held(*a);
  *a = *b;
  *b = held;
}
template <class It>
FOLDSORT_DETAIL_NO_FRAME constexpr void swap_in_line(It a, It b) {
  runtime::swap_elements(a, b);
}

template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr It median_of_three(It a, It b, It c, Less is_less) {
  if (is_less(*a, *b)) return is_less(*b, *c) ? b : is_less(*a, *c) ? c : a;
  return is_less(*a, *c) ? a : is_less(*b, *c) ? c : b;
}

// Partitions around a median of three, or in a long range of three medians, and returns its place.
// Both scans stop at an equal, so equal keys split evenly. A `number_order` is consistent, so the
// samples stop its scans before the ends of the range. Under any other order the scans check.
template <class It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr It hoare_partition(It first, It last, Less is_less) {
  It low = first + 1, middle = first + ((last - first) >> 1), high = last - 1;
  if (last - first > 100) {
    const count_t<It> step = (last - first) >> 3;
    low = runtime::median_of_three(low, low + step, middle - step, is_less);
    high = runtime::median_of_three(high, high - step, middle + step, is_less);
  }
  runtime::swap_elements(first, runtime::median_of_three(low, middle, high, is_less));

  auto&& pivot = runtime::pivot_at(first, is_less);
  if constexpr (is_number_order<Less>) {
    for (It left = first;; runtime::swap_in_line(left, last)) {
      while (is_less(*runtime::advance<1>(left), pivot));
      while (is_less(pivot, *runtime::advance<-1>(last)));
      if (left >= last) break;
    }
  } else {
    for (It left = first, back = last - 1;; runtime::swap_in_line(left, last)) {
      while (is_less(*runtime::advance<1>(left), pivot) && left != back);
      while (is_less(pivot, *runtime::advance<-1>(last)) && last >= left);
      if (left >= last) break;
    }
  }
  if (last != first) runtime::swap_elements(first, last);
  return last;
}

// What every level of the recursion shares, so that its frames stay small.
template <class It, class Less>
struct lean_task {
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Less is_less;
  It back; // The last place that must be sorted.
};

// A task takes one register either way, and by value it needs no place in the caller's frame.
template <class It, class Less>
using lean_task_argument = std::conditional_t<std::is_empty_v<Less>, const lean_task<It, Less>,
                                              const lean_task<It, Less>&>;

// Sorts [first, last) at least as far as `task.back`. If both sides of a partition need sorting,
// only the shorter one recurses, so at most log2(n) calls are open.
template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr void lean_sort_part(It first, It last, count_t<It> budget,
                                                        lean_task_argument<It, Less> task) {
  while (last - first > lean_leaf) {
    if (!runtime::spend_partition(budget)) return runtime::heapsort(first, last, task.is_less);
    const It place = runtime::hoare_partition(first, last, task.is_less);
    if (place < task.back) {
      const bool left_is_shorter = place - first < last - place;
      runtime::lean_sort_part<It, Less>(left_is_shorter ? first : place + 1,
                                        left_is_shorter ? place : last, budget, task);
      if (left_is_shorter)
        first = place + 1;
      else
        last = place;
    } else {
      last = place;
    }
  }
  runtime::insertion_sort(first, last, task.is_less);
}

template <class It, class Less>
constexpr void lean_quicksort(It first, It last, Less is_less) {
  if (last - first > lean_leaf &&
      runtime::sort_if_monotonic<stability::unstable>(first, last, is_less))
    return;
  runtime::lean_sort_part<It, Less>(first, last, last - first, {is_less, last});
}

// If few elements are wanted, a heap of them rejects most of the others with one comparison each.
// Precondition: first < middle.
template <class It, class Less>
constexpr void lean_partial_sort(It first, It middle, It last, Less is_less) {
  if (last - first > lean_leaf &&
      runtime::sort_if_monotonic<stability::unstable>(first, last, is_less))
    return;
  if (middle - first <= 2 + ((last - first) >> 5)) {
    runtime::heap_select(first, middle - 1, last, is_less);
    last = middle - 1;
  }
  runtime::lean_sort_part<It, Less>(first, last, last - first, {is_less, middle - 1});
}

// Precondition: nth < last.
template <class It, class Less>
constexpr void lean_quickselect(It first, It nth, It last, Less is_less) {
  constexpr int leaf = 6;
  constexpr int shortest_to_check =
      64; // In a shorter range, to look for sorted input does not pay.
  if (last - first >= shortest_to_check &&
      runtime::sort_if_monotonic<stability::unstable>(first, last, is_less))
    return;
  for (count_t<It> budget = last - first; last - first > leaf;) {
    if (!runtime::spend_partition(budget)) return runtime::heapsort(first, last, is_less);
    const It place = runtime::hoare_partition(first, last, is_less);
    if (place == nth) return;
    if (nth < place)
      last = place;
    else
      first = place + 1;
  }
  runtime::insertion_sort(first, last, is_less);
}

} // namespace foldsort::detail::runtime
