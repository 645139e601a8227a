// The hash of a text.
#pragma once

#include <foldsort/table/detail/directory/text_block.hpp>

#include <cstddef>
#include <cstdint>

namespace foldsort::detail {

// The bit that tells `A` from `a`, in each character. To set it also makes some other characters
// alike, which can only send a key to bisection.
template <bool Folded, class Char>
inline constexpr std::uint64_t case_bits = Folded ? 0x20 * each_unit<Char> : 0;

// Multiplies two words to 128 bits, and combines the halves of the product, as Wang Yi's wyhash
// does. The low half alone would carry a difference only upwards,
// so keys with a counter near the end would collide. Both forms give the same number. Each is one
// statement, with its variables as parameters, since it runs for every block of every key.
#if defined(__SIZEOF_INT128__) && !defined(FOLDSORT_PORTABLE)
FOLDSORT_DETAIL_INLINE constexpr std::uint64_t folded_product(std::uint64_t x, std::uint64_t y,
                                                              __uint128_t product = 0) {
  return product = __uint128_t{x} * y,
         static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64U);
}
#else
constexpr std::uint64_t folded_product(std::uint64_t x, std::uint64_t y, std::uint64_t first = 0,
                                       std::uint64_t second = 0, std::uint64_t third = 0) {
  // Long multiplication in 32-bit digits.
  return first = (x & UINT32_MAX) * (y & UINT32_MAX),
         second = (x >> 32U) * (y & UINT32_MAX) + (first >> 32U),
         third = (x & UINT32_MAX) * (y >> 32U) + (second & UINT32_MAX),
         (third << 32U | (first & UINT32_MAX)) ^
             ((x >> 32U) * (y >> 32U) + (second >> 32U) + (third >> 32U));
}
#endif

inline constexpr std::uint64_t empty_hash = 0xC2B2'AE3D'27D4'EB4F;

template <std::uint64_t CaseBits = 0>
FOLDSORT_DETAIL_INLINE constexpr std::uint64_t mix(std::uint64_t hash, block next) {
  return folded_product((next.ends | CaseBits) ^ 0x9E37'79B9'7F4A'7C15,
                        (next.middle | CaseBits) ^ hash);
}

// The hash of a text of up to sixteen bytes, whose case is folded if need be.
FOLDSORT_DETAIL_INLINE constexpr std::uint64_t hash_block(block whole, std::size_t size) {
  return size + mix(empty_hash, whole);
}

// Only so many characters at the start of a text are hashed, and its last block. That bounds what a
// key costs to compile.
inline constexpr std::size_t longest_hashed_start = 80;

template <bool Folded, class Char>
constexpr std::uint64_t hash_text(text<Char> key, bool has_middle = true) {
  if (key.size <= block_size<Char>)
    return hash_block(fold_case<Folded, Char>(short_block(key.data, key.size, has_middle)),
                      key.size);
  std::uint64_t hash = empty_hash;
  for (std::size_t at = 0; at + block_size<Char> < key.size && at != longest_hashed_start;
       at += block_size<Char>)
    hash = mix<case_bits<Folded, Char>>(hash, full_block(key.data + at));
  return key.size +
         mix<case_bits<Folded, Char>>(hash, full_block(key.data + key.size - block_size<Char>));
}

} // namespace foldsort::detail
