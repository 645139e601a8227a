// Quicksort and quickselect, which fall back on a heap (Musser's introsort and introselect).
#pragma once

#include <foldsort/sort/runtime/large_core/partition.hpp>
#include <foldsort/sort/runtime/large_core/positions.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/heap.hpp>
#include <foldsort/sort/runtime/shared/insertion_sort.hpp>
#include <foldsort/sort/runtime/shared/network_sort.hpp>
#include <foldsort/sort/runtime/shared/presorted.hpp>

namespace foldsort::detail::runtime {

inline constexpr int quicksort_leaf = largest_network;

template <int Size, class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr void sort_window(It first, Less is_less) {
  runtime::unrolled_network_sort<odd_even_merge, Size>(first, is_less);
}

// Finishes a part of a range that starts at `origin` and is longer than a leaf. All before the part
// is no greater and all after it no less, so sorting a few neighbours with it does no harm, and
// windows of four lengths can serve every part. The longer two are merged from the shorter two.
template <class It, class Less>
constexpr void sort_leaf(It origin, It first, It last, Less is_less) {
  if constexpr (compares_row_numbers<Less>) {
    runtime::network_sort<odd_even_merge, quicksort_leaf>(first, last,
                                                          is_less); // Too long to unroll.
  } else if constexpr (cheap_elements<It>) {
    const count_t<It> quarters = (last - first + 3) / 4, start = last - origin - 4 * quarters;
    It window = origin + (start < 0 ? 0 : start);
    detail::conceal(window); // Or GCC warns that it overruns a short array, which never gets here.
    if (quarters < 2) {
      if (quarters == 1) runtime::sort_window<4>(window, is_less);
      return;
    }
    runtime::sort_window<8>(window, is_less);
    if (quarters == 3) {
      runtime::sort_window<4>(window + 8, is_less);
      runtime::unrolled_network_sort<last_merge, 12>(window, is_less);
    } else if (quarters == 4) {
      runtime::sort_window<8>(window + 8, is_less);
      runtime::unrolled_network_sort<last_merge, 16>(window, is_less);
    }
  } else {
    runtime::insertion_sort(first, last, is_less);
  }
}

// Sorts a whole range that is no longer than a leaf, or that one pass can sort, and says if it did.
template <class It, class Less>
constexpr bool sort_if_easy(It first, It last, Less is_less) {
  if (last - first > quicksort_leaf)
    return runtime::sort_if_monotonic<stability::unstable>(first, last, is_less);
  if constexpr (cheap_elements<It>) {
    runtime::network_sort<odd_even_merge, quicksort_leaf>(first, last, is_less);
  } else {
    runtime::insertion_sort(first, last, is_less);
  }
  return true;
}

// The elements that a partition has put in their final places. Never empty.
template <class It>
struct settled {
  It first;
  It last;
};

// Partitions [first, last) once.
//
// Unless `first` is the `origin` of the whole range, the element before it is a lower bound. A
// pivot that equals that bound is the least key, and all its equals are settled at once. This makes
// k distinct keys cost O(n log k), as in Orson Peters's pdqsort.
template <class It, class Less>
constexpr settled<It> split(It origin, It first, It last, Less is_less) {
  const count_t<It> size = last - first;
  runtime::swap_elements(first, first + runtime::choose_pivot(first, size / 2, size, is_less));
  if (first != origin && !is_less(first[-1], *first)) {
    const auto not_after = [is_less]<class A, class B>(A&& element, B&& pivot) mutable {
      return !is_less(static_cast<B&&>(pivot), static_cast<A&&>(element));
    };
    return {first, runtime::partition(first, last, not_after)};
  }
  const It place = runtime::partition(first, last, is_less) - 1;
  if (place != first) runtime::swap_elements(first, place);
  return {place, place + 1};
}

template <class It, class Less>
constexpr void quicksort(It first, It last, Less is_less);

// If elements are costly to move, a part up to this length is sorted through its row numbers,
// unless it is nearly sorted and so takes few moves anyway.
inline constexpr int longest_by_row_numbers = 256;

template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr void sort_by_row_numbers(It first, It last, Less is_less) {
  runtime::prefetch(first, last);
  row_number permutation[longest_by_row_numbers];
  const row_number count = runtime::number_rows(permutation, last - first);
  runtime::quicksort(permutation, permutation + count, row_number_order<It, Less>{first, is_less});
  detail::permute(first, permutation, count);
}

// Recurses into the shorter side only, so at most log2(n) calls are open.
template <class It, class Less>
constexpr void sort_part(It origin, It first, It last, count_t<It> budget, Less is_less) {
  while (last - first > quicksort_leaf) {
    if constexpr (!cheap_elements<It>) {
      if (last - first <= longest_by_row_numbers &&
          !runtime::looks_nearly_sorted(first, last, is_less))
        return runtime::sort_by_row_numbers(first, last, is_less);
    }
    if (!runtime::spend_partition(budget)) return runtime::heapsort(first, last, is_less);
    const settled<It> middle = runtime::split(origin, first, last, is_less);
    if (middle.first - first < last - middle.last) {
      runtime::sort_part(origin, first, middle.first, budget, is_less);
      first = middle.last;
    } else {
      runtime::sort_part(origin, middle.last, last, budget, is_less);
      last = middle.first;
    }
  }
  runtime::sort_leaf(origin, first, last, is_less);
}

template <class It, class Less>
constexpr void quicksort(It first, It last, Less is_less) {
  if (runtime::sort_if_easy(first, last, is_less)) return;
  runtime::sort_part(first, first, last, last - first, is_less);
}

// Precondition: nth < last.
template <class It, class Less>
constexpr void quickselect(It first, It nth, It last, Less is_less) {
  if (runtime::sort_if_easy(first, last, is_less)) return;
  const It origin = first;
  for (count_t<It> budget = last - first; last - first > quicksort_leaf;) {
    if (!runtime::spend_partition(budget)) return runtime::heap_select(first, nth, last, is_less);
    const settled<It> middle = runtime::split(origin, first, last, is_less);
    if (nth < middle.first) {
      last = middle.first;
    } else if (nth >= middle.last) {
      first = middle.last;
    } else {
      return;
    }
  }
  runtime::sort_leaf(origin, first, last, is_less);
}

} // namespace foldsort::detail::runtime
