// Which kernels serve `sort`, `nth_element` and `partial_sort`.
#pragma once

#include <foldsort/sort/path.hpp> // IWYU pragma: export
#include <foldsort/sort/runtime/extent.hpp>
#include <foldsort/sort/runtime/large_core/fast_sort.hpp>
#include <foldsort/sort/runtime/large_core/quicksort.hpp>
#include <foldsort/sort/runtime/large_core/select_few.hpp>
#include <foldsort/sort/runtime/shared/heap.hpp>
#include <foldsort/sort/runtime/shared/insertion_sort.hpp>
#include <foldsort/sort/runtime/shared/network_sort.hpp>
#include <foldsort/sort/runtime/size_path/compact_heap.hpp>
#include <foldsort/sort/runtime/size_path/compact_insertion.hpp>
#include <foldsort/sort/runtime/small_core/lean_quicksort.hpp>

namespace foldsort::detail::runtime {

template <extent Extent>
concept fits_a_network = Extent.capacity >= 2 && Extent.capacity <= largest_network;

template <class Kind, extent Extent, class It, class Less>
constexpr void bounded_network_sort(It first, It last, Less is_less) {
  if constexpr (Extent.always_full) {
    runtime::unrolled_network_sort<Kind, static_cast<int>(Extent.capacity)>(first, is_less);
  } else {
    runtime::network_sort<Kind, static_cast<int>(Extent.capacity)>(first, last, is_less);
  }
}

template <extent Extent>
concept always_small = Extent.capacity <= largest_network;

// For the speed paths.
template <path Path, extent Extent, class It, class Less>
constexpr void small_sort(It first, It last, Less is_less) {
  if constexpr (!cheap_elements<It> || !fits_a_network<Extent>) {
    runtime::insertion_sort(first, last, is_less);
  } else if constexpr (Path == path::lean_path &&
                       !(Extent.always_full && bare_integers<It, Less>)) {
    // On a small core a network beats insertion only if all the elements stay in registers.
    runtime::insertion_sort(first, last, runtime::lean_order<It>(is_less));
  } else {
    runtime::bounded_network_sort<odd_even_merge, Extent>(first, last, is_less);
  }
}

template <path Path>
struct sort_kernels {
  template <extent Extent, class It, class Less>
  static constexpr void run(It first, It last, Less is_less) {
    if constexpr (Path == path::size_path && is_bounded<Extent>) {
      runtime::compact_insertion_sort(first, last, runtime::lean_order<It>(is_less));
    } else if constexpr (always_small<Extent>) {
      runtime::small_sort<Path, Extent>(first, last, is_less);
    } else if constexpr (Path == path::size_path) {
      runtime::compact_heapsort(first, last, runtime::lean_order<It>(is_less));
    } else if constexpr (Path == path::lean_path) {
      runtime::lean_quicksort(first, last, runtime::lean_order<It>(is_less));
    } else {
      runtime::fast_sort(first, last, is_less);
    }
  }
};

enum class selection { nth_only, sorted_front };

// The size path's `nth_element` and `partial_sort`. Precondition: back < last.
template <selection Wanted, extent Extent, class It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr void compact_select(It first, It back, It last, Less is_less) {
  if constexpr (always_small<Extent>) {
    runtime::compact_insertion_sort(first, last, runtime::lean_order<It>(is_less));
  } else if constexpr (is_bounded<Extent> && cheap_elements<It> && orders_by_number<Less, It>) {
    runtime::partial_insertion_sort(first, back, last, runtime::lean_order<It>(is_less));
  } else if constexpr (Wanted == selection::sorted_front) {
    runtime::compact_partial_sort(first, back + 1, last, runtime::lean_order<It>(is_less));
  } else {
    runtime::heap_select(first, back, last, is_less);
  }
}

template <path Path>
struct nth_element_kernels {
  template <extent Extent, class It, class Less>
  static constexpr void run(It first, It nth, It last, Less is_less) {
    if (nth == last) return;
    if constexpr (Path == path::size_path) {
      runtime::compact_select<selection::nth_only, Extent>(first, nth, last, is_less);
    } else if constexpr (always_small<Extent>) {
      runtime::small_sort<Path, Extent>(first, last, is_less);
    } else if constexpr (Path == path::lean_path) {
      runtime::lean_quickselect(first, nth, last, runtime::lean_order<It>(is_less));
    } else {
      runtime::quickselect(first, nth, last, is_less);
    }
  }
};

template <path Path>
struct partial_sort_kernels {
  template <extent Extent, class It, class Less>
  static constexpr void run(It first, It middle, It last, Less is_less) {
    if (first == middle) return;
    if constexpr (Path == path::size_path) {
      runtime::compact_select<selection::sorted_front, Extent>(first, middle - 1, last, is_less);
    } else if constexpr (always_small<Extent>) {
      runtime::small_sort<Path, Extent>(first, last, is_less);
    } else if constexpr (Path == path::lean_path) {
      runtime::lean_partial_sort(first, middle, last, runtime::lean_order<It>(is_less));
    } else {
      // Quickselect is at its best on bare numbers, and so overtakes the heap sooner.
      constexpr int elements_per_wanted =
          bare_integers<It, Less> || ranks_will_do<Less, value_t<It>> ? 200 : 16;
      if (middle - first > (last - first) / elements_per_wanted) {
        runtime::quickselect(first, middle - 1, last, is_less);
      } else if (!runtime::sort_if_monotonic<stability::unstable>(first, last, is_less)) {
        runtime::select_few(first, middle, last, is_less);
      }
      runtime::quicksort(first, middle - 1, is_less);
    }
  }
};

} // namespace foldsort::detail::runtime
