// The speed path of `sort`: quicksort, with shortcuts for floats and for nearly sorted input.
#pragma once

#include <foldsort/core/detail/number.hpp>
#include <foldsort/sort/runtime/large_core/copy_workspace.hpp>
#include <foldsort/sort/runtime/large_core/quicksort.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>
#include <foldsort/sort/runtime/shared/presorted.hpp>

#include <type_traits>

namespace foldsort::detail::runtime {

template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr void merge_once(It first, It middle, It last, Less is_less) {
  stack_buffer<value_t<It>, 1024> buffer;
  runtime::merge(first, middle, last, is_less,
                 copy_workspace<value_t<It>>{buffer.data(), buffer.capacity});
}

// A branchless quicksort gains nothing from order in its input, where a branching one does. So
// if a good part of the range is in order, only the rest is sorted, and then merged with it.
template <class It, class Less>
constexpr void adaptive_quicksort(It first, It last, Less is_less) {
  if (last - first >= 64) {
    It sorted_end = runtime::end_of_rise(first, last, is_less);
    if (sorted_end == last) return;
    if (runtime::looks_nearly_sorted(first, last, is_less))
      sorted_end = runtime::gather_sorted(first, sorted_end, last, is_less);
    if (sorted_end - first >= (last - first) / 4) {
      runtime::quicksort(sorted_end, last, is_less);
      return runtime::merge_once(first, sorted_end, last, is_less);
    }
  }
  runtime::quicksort(first, last, is_less);
}

// Overwrites each float of an array with its rank, sorts the ranks, and turns them back into
// floats. Two ranks compare in one instruction.
template <class It, class Less>
constexpr void sort_floats(It first, It last, Less is_less) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcpy) && FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_launder)
  if constexpr (std::is_pointer_v<It>) {
    using Float = value_t<It>;
    using Rank = bits_t<Float>;
    if (first == last) return;
    // memcpy both ends the life of what it overwrites and starts that of what it writes.
    const auto overwrite = [](void* place, Rank bits) {
      __builtin_memcpy(place, &bits, sizeof bits);
    };
    for (It place = first; place != last; ++place) overwrite(place, detail::exact_rank_of(*place));
    Rank* const ranks = __builtin_launder(static_cast<Rank*>(static_cast<void*>(first)));
    Rank* const end = ranks + (last - first);
    runtime::adaptive_quicksort(ranks, end, is_less);
    for (Rank* place = ranks; place != end; ++place)
      overwrite(place, detail::bits_of_exact_rank<Float>(*place));
  } else // NOLINT(readability-inconsistent-ifelse-braces): the call also stands alone.
#endif
    runtime::adaptive_quicksort(first, last, is_less);
}

template <class It, class Less>
constexpr void fast_sort(It first, It last, Less is_less) {
  if constexpr (!cheap_elements<It>) {
    runtime::quicksort(first, last, is_less);
  } else if constexpr (ranks_will_do<Less, value_t<It>>) {
    runtime::sort_floats(first, last, rank_order<value_t<It>, Less>{});
  } else {
    runtime::adaptive_quicksort(first, last, is_less);
  }
}

} // namespace foldsort::detail::runtime
