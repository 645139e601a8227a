// Which kernels serve `stable_sort` and `stable_sort_with`.
#pragma once

#include <foldsort/sort/path.hpp>
#include <foldsort/sort/runtime/copy_workspace.hpp>
#include <foldsort/sort/runtime/extent.hpp>
#include <foldsort/sort/runtime/index_workspace.hpp>
#include <foldsort/sort/runtime/merge_sort.hpp>
#include <foldsort/sort/runtime/presorted.hpp>
#include <foldsort/sort/runtime/scratch_workspace.hpp>
#include <foldsort/sort/runtime/unstable.hpp>

#include <bit>
#include <cstddef>
#include <type_traits>

namespace foldsort::detail::runtime {

// What the speed path takes from the stack.
inline constexpr std::size_t workspace_bytes = 4096;

struct no_scratch {};

template <class T>
struct scratch_span {
  T* data;
  std::ptrdiff_t size;
};

template <class It, class Less, class Workspace, class Scratch>
constexpr void merge_sort_with(It first, It last, Less less, Workspace& own, Scratch scratch) {
  if constexpr (std::is_same_v<Scratch, no_scratch>) {
    runtime::merge_sort(first, last, less, own);
  } else {
    scratch_workspace<Workspace, value_t<It>> both{own, scratch.data, scratch.size};
    runtime::merge_sort(first, last, less, both);
  }
}

template <class It, class Less, class Scratch>
FOLDSORT_DETAIL_OWN_FRAME void fast_stable_sort(It first, It last, Less less, Scratch scratch) {
  if (runtime::sort_if_monotonic<ties::keep_order>(first, last, less)) return;
  if constexpr (cheap_elements<It>) {
    stack_buffer<value_t<It>, workspace_bytes> buffer;
    auto own = buffer.workspace();
    runtime::merge_sort_with(first, last, less, own, scratch);
  } else {
    index_workspace<workspace_bytes / (2 * sizeof(position))> own;
    runtime::merge_sort_with(first, last, less, own, scratch);
  }
}

// Floating-point numbers that tie have the same bits, unless one is a NaN or a negative zero.
template <class It>
bool ties_are_identical(It first, It last) {
  using Float = value_t<It>;
  for (; first != last; ++first) {
    const auto bits = std::bit_cast<bits_t<Float>>(*first);
    if (bits == top_bit<Float> || (bits & ~top_bit<Float>) > infinity_bits<Float>) return false;
  }
  return true;
}

template <path Path, extent Extent, class It, class Less, class Scratch = no_scratch>
constexpr void stable_sort(It first, It last, Less less, Scratch scratch = {}) {
  constexpr bool is_middling = !always_small<Extent> && Extent.capacity <= largest_extent;
  if constexpr (std::is_integral_v<value_t<It>> && by_value<Less, value_t<It>> && !is_middling) {
    runtime::sort<Path, Extent>(first, last, less); // Equal integers cannot be told apart.
  } else if constexpr (Path == path::speed_path && cheap_elements<It> && fits_a_network<Extent>) {
    runtime::bounded_network_sort<transposition, Extent>(first, last, less);
  } else if constexpr (Extent.capacity <= largest_extent) {
    runtime::insertion_sort(first, last, less); // The merge would not be worth its code.
  } else if constexpr (Path == path::size_path) {
    no_workspace none;
    runtime::merge_sort_with(first, last, less, none, scratch);
  } else {
    if constexpr (ranked_float<value_t<It>, Less>) {
      if (runtime::ties_are_identical(first, last)) return runtime::fast_sort(first, last, less);
    }
    runtime::fast_stable_sort(first, last, less, scratch);
  }
}

} // namespace foldsort::detail::runtime
