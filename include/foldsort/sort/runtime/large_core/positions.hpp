// Elements that are dear to move stay still while their positions are sorted. Then each moves once.
#pragma once

#include <foldsort/sort/runtime/shared/elements.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace foldsort::detail::runtime {

using position = std::uint16_t;

// Fills `positions` with 0, 1, 2, ... and returns how many there are.
template <class Count>
constexpr position number_positions(position* positions, Count size) {
  const auto count = static_cast<position>(size);
  for (position i = 0; i != count; ++i) positions[i] = i;
  return count;
}

// Comparisons may touch only a corner of each bulky element, and `permute` then wants the rest in
// an order that the processor cannot foresee.
template <class It>
constexpr void prefetch([[maybe_unused]] It first, [[maybe_unused]] It last) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_prefetch) && !defined(__CUDA_ARCH__)
  if constexpr (raw_bytes<It> && bulky_elements<It>) {
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return;
    constexpr std::size_t cache_line = 64;
    const std::size_t bytes = static_cast<std::size_t>(last - first) * sizeof(value_t<It>);
    for (std::size_t offset = 0; offset < bytes; offset += cache_line)
      __builtin_prefetch(reinterpret_cast<const char*>(first) + offset);
  }
#endif
}

// Moves first[source[i]] to first[i] for every i, one cycle at a time.
template <class It>
FOLDSORT_DETAIL_OWN_FRAME constexpr void permute(It first, position* source, position count) {
  for (position start = 0; start != count; ++start) {
    if (source[start] == start) continue;
    value_t<It> held(std::ranges::iter_move(first + start));
    position hole = start;
    for (position from = source[hole]; from != start; from = source[hole]) {
      first[hole] = std::ranges::iter_move(first + from);
      source[hole] = hole;
      hole = from;
    }
    first[hole] = std::move(held);
    source[hole] = hole;
  }
}

template <class It, class Less>
struct position_order {
  It first;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Less less;
  constexpr bool operator()(position a, position b) {
    bool outcome = less(first[a], first[b]);
    runtime::conceal(outcome); // Or GCC carries the branches of a comparison on into the kernel.
    return outcome;
  }
};

template <class Less>
inline constexpr bool compares_by_position = false;
template <class It, class Less>
inline constexpr bool compares_by_position<position_order<It, Less>> = true;

} // namespace foldsort::detail::runtime
