// Which kernels serve `stable_sort` and `stable_sort_with`.
#pragma once

#include <foldsort/sort/path.hpp>
#include <foldsort/sort/runtime/extent.hpp>
#include <foldsort/sort/runtime/large_core/copy_workspace.hpp>
#include <foldsort/sort/runtime/large_core/few_keys.hpp>
#include <foldsort/sort/runtime/large_core/permutation_workspace.hpp>
#include <foldsort/sort/runtime/scratch_workspace.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>
#include <foldsort/sort/runtime/shared/presorted.hpp>
#include <foldsort/sort/runtime/small_core/lean_workspace.hpp>
#include <foldsort/sort/runtime/unstable.hpp>

#include <bit>
#include <cstddef>

namespace foldsort::detail::runtime {

// The stack that the buffer of a stable sort takes, on a large core and on a small one.
inline constexpr std::size_t workspace_bytes = 4096;
inline constexpr std::size_t lean_workspace_bytes = 1024;

// Takes the long runs that the range begins with as they are, and merges them with what `sort_rest`
// makes of the remainder. Each is at least an eighth of the range, which bounds the recursion.
template <class It, class Less, class Workspace, class SortRest>
FOLDSORT_DETAIL_OWN_FRAME constexpr void
sort_from_runs(It first, It last, Less is_less, count_t<It> shortest, const Workspace& workspace,
               SortRest& sort_rest) {
  const monotonic_run<It> run = runtime::monotonic_run_from(first, last, is_less);
  if (run.end != last && run.end - first < shortest) return sort_rest(first, last);
  if (run.falls) runtime::reverse_run<stability::stable>(first, run.end, is_less);
  if (run.end == last) return;
  runtime::sort_from_runs(run.end, last, is_less, shortest, workspace, sort_rest);
  runtime::merge(first, run.end, last, is_less, workspace);
}

template <class It, class Less, class... Scratch>
FOLDSORT_DETAIL_OWN_FRAME constexpr void stable_sort_by_copies(It first, It last, Less is_less,
                                                               Scratch... scratch) {
  stack_buffer<value_t<It>, workspace_bytes> buffer;
  const copy_workspace<value_t<It>> own{buffer.data(), buffer.capacity};
  const auto workspace = runtime::with_scratch(own, scratch...);
  auto by_merging = [&](It from, It to) { runtime::merge_sort(from, to, is_less, workspace); };
  auto by_keys = [&](It from, It to) {
    runtime::sort_by_common_keys(from, to, is_less, to - from, own, by_merging);
  };
  runtime::sort_from_runs(first, last, is_less, (last - first) / 8 + 4, workspace, by_keys);
}

template <class It, class Less, class... Scratch>
FOLDSORT_DETAIL_OWN_FRAME constexpr void stable_sort_by_row_numbers(It first, It last, Less is_less,
                                                                    Scratch... scratch) {
  if (last - first <= longest_by_row_numbers) runtime::prefetch(first, last);
  row_number permutation[most_row_numbers], spare[most_row_numbers];
  const permutation_workspace own{{spare, most_row_numbers}, permutation};
  const auto workspace = runtime::with_scratch(own, scratch...);
  auto by_merging = [&](It from, It to) { runtime::merge_sort(from, to, is_less, workspace); };
  runtime::sort_from_runs(first, last, is_less, (last - first) / 8 + 4, workspace, by_merging);
}

// Cheap elements are merged by copying them, and most others through their row numbers. Plain ones
// of 33 to 64 bytes are copied only if that will take few copies: if the range is short, is nearly
// sorted, or has many equal keys.
template <class It, class Less, class... Scratch>
constexpr void fast_stable_sort(It first, It last, Less is_less, Scratch... scratch) {
  if (last - first < 2) return;
  if constexpr (cheap_elements<It>) {
    runtime::stable_sort_by_copies(first, last, is_less, scratch...);
  } else {
    if constexpr (plain_elements<It> && !bulky_elements<It>) {
      if (last - first < shortest_with_few_keys ||
          runtime::looks_nearly_sorted(first, last, is_less) ||
          runtime::sample_around(first, last, *first, is_less).equal() > key_samples / 16)
        return runtime::stable_sort_by_copies(first, last, is_less, scratch...);
    }
    runtime::stable_sort_by_row_numbers(first, last, is_less, scratch...);
  }
}

template <class It, class Less, class... Scratch>
FOLDSORT_DETAIL_OWN_FRAME constexpr void lean_stable_sort(It first, It last, Less is_less,
                                                          Scratch... scratch) {
  if (last - first > 8 && runtime::sort_if_monotonic<stability::stable>(first, last, is_less))
    return;
  if constexpr (cheap_elements<It>) {
    stack_buffer<value_t<It>, lean_workspace_bytes> buffer;
    const lean_workspace<value_t<It>> own{{}, buffer.data(), buffer.capacity};
    runtime::merge_sort(first, last, is_less, runtime::with_scratch(own, scratch...));
  } else {
    runtime::merge_sort(first, last, is_less, runtime::with_scratch(no_workspace{}, scratch...));
  }
}

// Whether the range has no NaN and no negative zero. Floating-point numbers that tie then have the
// same bits, so an unstable sort gives the same result as a stable one.
template <class It>
constexpr bool ties_are_identical(It first, It last) {
  using Float = value_t<It>;
  for (; first != last; ++first) {
    const auto bits = std::bit_cast<bits_t<Float>>(*first);
    if (bits == top_bit<Float> || (bits & ~top_bit<Float>) > infinity_bits<Float>) return false;
  }
  return true;
}

template <path Path>
struct stable_sort_kernels {
  template <extent Extent, class It, class Less, class... Scratch>
  static constexpr void run(It first, It last, Less is_less, Scratch... scratch) {
    // Equal integers cannot be told apart, so `sort` will do for them. But for a bound of 17 to 32
    // it would compile a quicksort, where insertion sort is enough.
    if constexpr (bare_integers<It, Less> && (always_small<Extent> || !is_bounded<Extent>)) {
      sort_kernels<Path>::template run<Extent>(first, last, is_less);
    } else if constexpr (Path == path::speed_path && cheap_elements<It> && fits_a_network<Extent>) {
      runtime::bounded_network_sort<transposition, Extent>(first, last, is_less);
    } else if constexpr (Path == path::size_path && is_bounded<Extent>) {
      runtime::compact_insertion_sort(first, last, runtime::lean_order<It>(is_less));
    } else if constexpr (is_bounded<Extent>) {
      runtime::insertion_sort(first, last, is_less); // The merge would not be worth its code.
    } else if constexpr (Path == path::size_path) {
      runtime::merge_sort(first, last, is_less, runtime::with_scratch(no_workspace{}, scratch...));
    } else if constexpr (Path == path::lean_path) {
      runtime::lean_stable_sort(first, last, runtime::lean_order<It>(is_less), scratch...);
    } else {
      if constexpr (ranks_will_do<Less, value_t<It>>) {
        if (runtime::ties_are_identical(first, last))
          return runtime::fast_sort(first, last, is_less);
      }
      runtime::fast_stable_sort(first, last, is_less, scratch...);
    }
  }
};

} // namespace foldsort::detail::runtime
