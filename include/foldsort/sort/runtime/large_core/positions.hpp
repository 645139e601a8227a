// Elements that are costly to move stay still while their row numbers are sorted into a
// permutation. Then each element moves once.
#pragma once

#include <foldsort/sort/constant/permute.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace foldsort::detail::runtime {

using row_number = std::uint16_t;

// Fills `permutation` with 0, 1, 2, ... and returns how many there are.
template <class Count>
constexpr row_number number_rows(row_number* permutation, Count size) {
  const auto count = static_cast<row_number>(size);
  for (row_number i = 0; i != count; ++i) permutation[i] = i;
  return count;
}

// Loads bulky elements into the cache. The comparisons may read only a few bytes of each, and
// `permute` then reads all the rest, in a sequence that the processor cannot foresee.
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

// Compares two row numbers by the elements that they stand for.
template <class It, class Less>
struct row_number_order {
  It first;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Less is_less;
  constexpr bool operator()(row_number a, row_number b) {
    bool outcome = is_less(first[a], first[b]);
    detail::conceal(outcome); // Or GCC extends the comparator's branches into the kernel.
    return outcome;
  }
};

template <class Less>
inline constexpr bool compares_row_numbers = false;
template <class It, class Less>
inline constexpr bool compares_row_numbers<row_number_order<It, Less>> = true;

} // namespace foldsort::detail::runtime
