// Hashes and compares text a word at a time. It reads no byte outside the text, and the hash is the
// same on every machine, at compile time and at run time.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/text.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>

namespace foldsort::detail {

// Four bytes, the first least significant. A macro, since a call would cost the evaluator as much.
#define FOLDSORT_DETAIL_FOUR_BYTES(at)                                                             \
  (std::uint64_t{static_cast<unsigned char>((at)[0])} |                                            \
   std::uint64_t{static_cast<unsigned char>((at)[1])} << 8U |                                      \
   std::uint64_t{static_cast<unsigned char>((at)[2])} << 16U |                                     \
   std::uint64_t{static_cast<unsigned char>((at)[3])} << 24U)

// The same at run time, for as many bytes as a Word has.
template <class Word>
constexpr std::uint64_t load(const char* at) {
  Word loaded = 0;
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcpy)
  if constexpr (std::endian::native == std::endian::little)
    __builtin_memcpy(&loaded, at, sizeof loaded);
  else
#endif
    for (std::size_t i = sizeof loaded; i-- != 0;)
      loaded = loaded << 8U | static_cast<unsigned char>(at[i]);
  return loaded;
}

// The four bytes at `low`, and above them the four at `high`.
FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t two_fours(const char* low, const char* high) {
  return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
             ? FOLDSORT_DETAIL_FOUR_BYTES(low) | FOLDSORT_DETAIL_FOUR_BYTES(high) << 32U
             : load<std::uint32_t>(low) | load<std::uint32_t>(high) << 32U;
}

FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t eight_bytes(const char* at) {
  return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ? two_fours(at, at + 4) : load<std::uint64_t>(at);
}

// Every byte of a text of up to 16, some of them twice.
struct block {
  std::uint64_t a;
  std::uint64_t b;
};

inline constexpr std::size_t block_size = 16;

// From four bytes up, the loads overlap more or less, so the length takes no branch.
FOLDSORT_DETAIL_NO_FRAME constexpr block short_block(const char* at, std::size_t size) {
  return size >= 4   ? block{two_fours(at, at + size - 4),
                           two_fours(at + size / 8 * 4, at + size - 4 - size / 8 * 4)}
         : size == 0 ? block{0, 0}
                     : block{std::uint64_t{static_cast<unsigned char>(at[0])} |
                                 std::uint64_t{static_cast<unsigned char>(at[size / 2])} << 8U |
                                 std::uint64_t{static_cast<unsigned char>(at[size - 1])} << 16U,
                             0};
}

FOLDSORT_DETAIL_NO_FRAME constexpr block full_block(const char* at) {
  return {eight_bytes(at), eight_bytes(at + 8)};
}

inline constexpr std::uint64_t each_byte = 0x0101'0101'0101'0101;

// Setting the bit that tells the cases apart also makes some other bytes alike, which is harmless.
template <bool Folded>
constexpr std::uint64_t mix(std::uint64_t hash, block next) {
  return (hash ^ hash >> 32U ^ (Folded ? next.a | 0x20 * each_byte : next.a)) *
             0x9E37'79B9'7F4A'7C15 +
         (Folded ? next.b | 0x20 * each_byte : next.b) * 0xC2B2'AE3D'27D4'EB4F;
}

// Only so much of the start of a text is hashed, and its last block, to bound the price of a key.
inline constexpr std::size_t longest_hashed_start = 80;

template <bool Folded>
constexpr std::uint64_t hash_text(text<char> key, std::uint64_t hash = 0) {
  hash = key.size * std::uint64_t{0x2545'F491'4F6C'DD1D};
  if (key.size <= block_size) return mix<Folded>(0, short_block(key.data, key.size)) + hash;
  for (std::size_t at = 0; at + block_size < key.size && at != longest_hashed_start;
       at += block_size)
    hash = mix<Folded>(hash, full_block(key.data + at));
  return mix<Folded>(hash, full_block(key.data + key.size - block_size));
}

// The length, with the first byte, the middle one and the last two.
template <bool Folded>
FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t sample_text(text<char> key) {
  if (key.size < 2)
    return key.size == 0 ? 0 : static_cast<unsigned char>(key.data[0]) | (Folded ? 0x20U : 0);
  const char* const end = key.data + key.size;
  const char bytes[]{end[-2], end[-1], key.data[0], key.data[key.size / 2]};
  return std::uint64_t{key.size} << 32U | FOLDSORT_DETAIL_FOUR_BYTES(bytes) |
         (Folded ? 0x2020'2020 : 0);
}

// Each of `A` to `Z` in eight bytes, as `a` to `z`.
constexpr std::uint64_t lower_case(std::uint64_t bytes) {
  const std::uint64_t ascii = bytes & 0x7F * each_byte;
  const std::uint64_t capitals =
      ((ascii + (0x80 - 'A') * each_byte) ^ (ascii + (0x7F - 'Z') * each_byte)) & ~bytes;
  return bytes | (capitals >> 2U & 0x20 * each_byte);
}

template <bool Folded>
constexpr std::uint64_t difference(block x, block y) {
  return Folded ? (lower_case(x.a) ^ lower_case(y.a)) | (lower_case(x.b) ^ lower_case(y.b))
                : (x.a ^ y.a) | (x.b ^ y.b);
}

template <bool Folded>
FOLDSORT_DETAIL_NO_FRAME constexpr bool same_text(const char* a, const char* b, std::size_t size) {
  if (!Folded && size - 4 <= block_size - 4 && !FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
    const auto at = [&](std::size_t i) {
      return load<std::uint32_t>(a + i) ^ load<std::uint32_t>(b + i);
    };
    return (at(0) | at(size - 4) | at(size / 8 * 4) | at(size - 4 - size / 8 * 4)) == 0;
  }
  if (size <= block_size)
    return difference<Folded>(short_block(a, size), short_block(b, size)) == 0;
  std::uint64_t differences = 0;
  for (std::size_t at = 0; at + block_size < size; at += block_size)
    differences |= difference<Folded>(full_block(a + at), full_block(b + at));
  return (differences | difference<Folded>(full_block(a + size - block_size),
                                           full_block(b + size - block_size))) == 0;
}

} // namespace foldsort::detail
