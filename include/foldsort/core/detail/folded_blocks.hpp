// Compares text without regard to case, in vector registers. strcasecmp would do so too, but it
// follows the locale.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>
#include <cstdint>

#if defined(__GNUC__) && (defined(__SSE2__) || defined(__ARM_NEON)) && !defined(__CUDACC__) &&     \
    __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && !defined(FOLDSORT_PORTABLE)
#define FOLDSORT_DETAIL_HAS_FOLDED_BLOCKS

namespace foldsort::detail {

inline constexpr std::size_t shortest_block = 8;

using letter_block [[gnu::vector_size(16)]] = unsigned char;
using word_block [[gnu::vector_size(16)]] = std::uint64_t;

// The eight letters at `first` and the eight at `second`, in lower case.
FOLDSORT_DETAIL_NO_FRAME inline word_block folded_block(const char* first, const char* second) {
  std::uint64_t low = 0, high = 0;
  __builtin_memcpy(&low, first, 8);
  __builtin_memcpy(&high, second, 8);
  const auto letters = __builtin_bit_cast(letter_block, word_block{low, high});
  const auto is_upper = __builtin_bit_cast(letter_block, letters - 'A' < 26);
  return __builtin_bit_cast(word_block, letters | (is_upper & 0x20));
}

// memcmp, reading `A` to `Z` as `a` to `z`. Precondition: count >= shortest_block.
inline int compare_folded_blocks(const char* a, const char* b, std::size_t count) {
  word_block x, y;
  const auto differ_at = [&](std::size_t first, std::size_t second) {
    x = detail::folded_block(a + first, a + second);
    y = detail::folded_block(b + first, b + second);
    const word_block difference = x ^ y;
    return (difference[0] | difference[1]) != 0;
  };
  std::size_t done = 0;
  while (count - done > 16 && !differ_at(done, done + 8)) done += 16;
  // The last block overlaps what has been compared already, and its halves may overlap each other.
  if (count - done <= 16 && !differ_at(count < 16 ? 0 : count - 16, count - 8)) return 0;
  // With its bytes reversed, a word has its first letter on top.
  const auto is_below = [](std::uint64_t p, std::uint64_t q) {
    return int{__builtin_bswap64(p) < __builtin_bswap64(q)};
  };
  return 2 * (is_below(y[0], x[0]) - is_below(x[0], y[0])) + is_below(y[1], x[1]) -
         is_below(x[1], y[1]);
}

} // namespace foldsort::detail

#endif
