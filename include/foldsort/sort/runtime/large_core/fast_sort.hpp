// The speed path of `sort`: quicksort, spared the work that the input makes needless.
#pragma once

#include <foldsort/sort/runtime/large_core/copy_workspace.hpp>
#include <foldsort/sort/runtime/large_core/quicksort.hpp>
#include <foldsort/sort/runtime/shared/float_rank.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>
#include <foldsort/sort/runtime/shared/presorted.hpp>

#include <type_traits>

namespace foldsort::detail::runtime {

template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME void merge_once(It first, It middle, It last, Less less) {
  stack_buffer<value_t<It>, 1024> buffer;
  auto workspace = buffer.workspace();
  runtime::merge(first, middle, last, less, workspace);
}

// A branchless quicksort gains nothing from order in its input, where a branching one does. So
// if a good part of the range is in order, only the rest is sorted, and then merged with it.
template <class It, class Less>
void adaptive_quicksort(It first, It last, Less less) {
  if (last - first >= 64) {
    It sorted_end = runtime::end_of_rise(first, last, less);
    if (sorted_end == last) return;
    if (runtime::looks_nearly_sorted(first, last, less))
      sorted_end = runtime::gather_sorted(first, sorted_end, last, less);
    if (sorted_end - first >= (last - first) / 4) {
      runtime::quicksort(sorted_end, last, less);
      return runtime::merge_once(first, sorted_end, last, less);
    }
  }
  runtime::quicksort(first, last, less);
}

// Floats in an array give way to their ranks while those are sorted, which one instruction
// compares.
template <class It, class Less>
void sort_floats(It first, It last, Less less) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcpy) && FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_launder)
  if constexpr (std::is_pointer_v<It>) {
    using rank = float_rank<value_t<It>>;
    using Rank = typename rank::type;
    if (first == last) return;
    // memcpy both ends the life of what it overwrites and starts that of what it writes.
    const auto rewrite_each = [=](auto convert) {
      for (It place = first; place != last; ++place) {
        Rank bits = 0;
        __builtin_memcpy(&bits, place, sizeof bits);
        bits = convert(bits);
        __builtin_memcpy(place, &bits, sizeof bits);
      }
    };
    rewrite_each([](Rank bits) { return rank::of_bits(bits); });
    Rank* const ranks = __builtin_launder(static_cast<Rank*>(static_cast<void*>(first)));
    runtime::adaptive_quicksort(ranks, ranks + (last - first), less);
    rewrite_each([](Rank sorted) { return rank::bits_of(sorted); });
  } else
#endif
    runtime::adaptive_quicksort(first, last, less);
}

template <class It, class Less>
void fast_sort(It first, It last, Less less) {
  if constexpr (!cheap_elements<It>) {
    runtime::quicksort(first, last, less);
  } else if constexpr (ranked_float<value_t<It>, Less>) {
    using Comp = std::conditional_t<ascending_values<Less, value_t<It>>, less_fn, greater_fn>;
    runtime::sort_floats(first, last, key_order<Comp, identity>{});
  } else {
    runtime::adaptive_quicksort(first, last, less);
  }
}

} // namespace foldsort::detail::runtime
