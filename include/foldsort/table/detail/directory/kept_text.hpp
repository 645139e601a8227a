// The directory of a small table of text also keeps the `block` of each key. A lookup then compares
// two words, where it would otherwise follow the row's pointer and read the text.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/table/detail/directory/directory.hpp>
#include <foldsort/table/detail/directory/text_block.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

// A larger table is well ahead of its peers without the blocks.
inline constexpr std::size_t most_with_kept_text = threshold(512, 10);

// A size in one byte. Null has a value of its own, since it is not "".
FOLDSORT_DETAIL_INLINE constexpr std::uint8_t size_code(std::size_t size, bool is_null) {
  return static_cast<std::uint8_t>(is_null ? 255 : size < 254 ? size : 254);
}

struct no_sizes {};

// The sizes are kept only for C strings, whose rows do not have them.
template <std::size_t N, bool KeepsSizes>
struct text_directory : directory<N> {
  // A program may have dozens of the smallest tables, so these keep only the ends of each block.
  static constexpr bool keeps_middles = N > threshold(16, 4);

  array_of<std::uint64_t, keeps_middles ? 2 * N : N> words{}; // The ends, and then the middles.
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS
  std::conditional_t<KeepsSizes, array_of<std::uint8_t, N>, no_sizes> sizes{};
};

} // namespace foldsort::detail
