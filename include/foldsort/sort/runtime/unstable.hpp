// Which kernels serve `sort`, `nth_element` and `partial_sort`.
#pragma once

#include <foldsort/sort/path.hpp>
#include <foldsort/sort/runtime/extent.hpp>
#include <foldsort/sort/runtime/large_core/fast_sort.hpp>
#include <foldsort/sort/runtime/large_core/quicksort.hpp>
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
constexpr void bounded_network_sort(It first, It last, Less less) {
  if constexpr (Extent.always_full) {
    runtime::unrolled_network_sort<Kind, static_cast<int>(Extent.capacity)>(first, less);
  } else {
    runtime::network_sort<Kind, static_cast<int>(Extent.capacity)>(first, last, less);
  }
}

template <extent Extent>
concept always_small = Extent.capacity <= largest_network;

template <path Path, extent Extent, class It, class Less>
constexpr void small_sort(It first, It last, Less less) {
  if constexpr (Path == path::size_path) {
    runtime::compact_insertion_sort(first, last, runtime::lean_order<It>(less));
  } else if constexpr (!cheap_elements<It> || !fits_a_network<Extent>) {
    runtime::insertion_sort(first, last, less);
  } else if constexpr (Path == path::lean_path &&
                       !(Extent.always_full && bare_integers<It, Less>)) {
    // On a small core a network beats insertion only if all the elements stay in registers.
    runtime::insertion_sort(first, last, runtime::lean_order<It>(less));
  } else {
    runtime::bounded_network_sort<odd_even_merge, Extent>(first, last, less);
  }
}

template <path Path>
struct sort_kernels {
  template <extent Extent, class It, class Less>
  static constexpr void run(It first, It last, Less less) {
    if constexpr (always_small<Extent>) {
      runtime::small_sort<Path, Extent>(first, last, less);
    } else if constexpr (Path == path::size_path && is_bounded<Extent>) {
      runtime::compact_insertion_sort(first, last, runtime::lean_order<It>(less));
    } else if constexpr (Path == path::size_path) {
      runtime::compact_heapsort(first, last, runtime::lean_order<It>(less));
    } else if constexpr (Path == path::lean_path) {
      runtime::lean_quicksort(first, last, runtime::lean_order<It>(less));
    } else {
      runtime::fast_sort(first, last, less);
    }
  }
};

// Whether the size path selects by `partial_insertion_sort`, which in a short range takes less code
// than a heap.
template <extent Extent, class It, class Less>
concept selects_by_insertion =
    is_bounded<Extent> && cheap_elements<It> && orders_by_number<Less, It>;

template <path Path>
struct nth_element_kernels {
  template <extent Extent, class It, class Less>
  static constexpr void run(It first, It nth, It last, Less less) {
    if (nth == last) return;
    if constexpr (always_small<Extent>) {
      runtime::small_sort<Path, Extent>(first, last, less);
    } else if constexpr (Path == path::size_path && selects_by_insertion<Extent, It, Less>) {
      runtime::partial_insertion_sort(first, nth, last, runtime::lean_order<It>(less));
    } else if constexpr (Path == path::size_path) {
      runtime::heap_select(first, nth, last, less);
    } else if constexpr (Path == path::lean_path) {
      runtime::lean_quickselect(first, nth, last, runtime::lean_order<It>(less));
    } else {
      runtime::quickselect(first, nth, last, less);
    }
  }
};

template <path Path>
struct partial_sort_kernels {
  template <extent Extent, class It, class Less>
  static constexpr void run(It first, It middle, It last, Less less) {
    if (first == middle) return;
    if constexpr (always_small<Extent>) {
      runtime::small_sort<Path, Extent>(first, last, less);
    } else if constexpr (Path == path::size_path && selects_by_insertion<Extent, It, Less>) {
      runtime::partial_insertion_sort(first, middle - 1, last, runtime::lean_order<It>(less));
    } else if constexpr (Path == path::size_path) {
      // Two plain loops take more flash than the compact one, but fewer of Clang's constexpr steps.
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
        return runtime::compact_partial_sort(first, middle, last, runtime::lean_order<It>(less));
      runtime::heap_select(first, middle - 1, last, less);
      runtime::heapsort(first, middle - 1, less);
    } else if constexpr (Path == path::lean_path) {
      runtime::lean_partial_sort(first, middle, last, runtime::lean_order<It>(less));
    } else {
      // If very few elements are wanted, a heap of them rejects most of the others with one
      // predictable comparison each.
      constexpr int elements_per_wanted = 512;
      if (middle - first > (last - first) / elements_per_wanted) {
        runtime::quickselect(first, middle - 1, last, less);
      } else if (!runtime::sort_if_monotonic<stability::unstable>(first, last, less)) {
        runtime::heap_select(first, middle - 1, last, less);
      }
      runtime::quicksort(first, middle - 1, less);
    }
  }
};

} // namespace foldsort::detail::runtime
