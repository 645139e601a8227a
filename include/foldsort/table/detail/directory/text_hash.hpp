// Hashes and compares text several characters at a time. It reads nothing outside the text, and the
// hash is the same at compile time and at run time.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/text.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

// These are macros because a call would cost the evaluator as much as their work does.
#define FOLDSORT_DETAIL_UNIT(at, i)                                                                \
  std::uint64_t { static_cast<std::make_unsigned_t<pointee<decltype(at)>>>((at)[i]) }

// The characters in four bytes, the first least significant.
#define FOLDSORT_DETAIL_FOUR_BYTES(at)                                                             \
  (sizeof *(at) == 1 ? FOLDSORT_DETAIL_UNIT(at, 0) | FOLDSORT_DETAIL_UNIT(at, 1) << 8U |           \
                           FOLDSORT_DETAIL_UNIT(at, 2) << 16U | FOLDSORT_DETAIL_UNIT(at, 3) << 24U \
   : sizeof *(at) == 2 ? FOLDSORT_DETAIL_UNIT(at, 0) | FOLDSORT_DETAIL_UNIT(at, 1) << 16U          \
                       : FOLDSORT_DETAIL_UNIT(at, 0))

namespace foldsort::detail {

// How many characters there are in so many bytes.
template <class Char, std::size_t Bytes>
inline constexpr std::size_t units_in = Bytes / sizeof(Char);

// The characters in as many bytes as a Word has, the first least significant. For run time only.
template <class Word, class Char>
constexpr std::uint64_t load(const Char* at) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcpy)
  if constexpr (std::endian::native == std::endian::little) {
    Word loaded = 0;
    __builtin_memcpy(&loaded, at, sizeof loaded);
    return loaded;
  } else
#endif
  {
    std::uint64_t loaded = 0;
    for (std::size_t i = units_in<Char, sizeof(Word)>; i-- != 0;)
      loaded = loaded << 8 * sizeof(Char) | FOLDSORT_DETAIL_UNIT(at, i);
    return loaded;
  }
}

// The four bytes at `low`, and above them the four at `high`.
template <class Char>
FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t two_fours(const Char* low, const Char* high) {
  return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
             ? FOLDSORT_DETAIL_FOUR_BYTES(low) | FOLDSORT_DETAIL_FOUR_BYTES(high) << 32U
             : load<std::uint32_t>(low) | load<std::uint32_t>(high) << 32U;
}

// Sixteen bytes of text; or all of a shorter one, some of them twice.
struct block {
  std::uint64_t a;
  std::uint64_t b;
};

template <class Char>
inline constexpr std::size_t block_size = units_in<Char, 16>;

// From four bytes up, four loads cover the text, overlapping more or less. So the length, which a
// processor cannot predict, takes no branch.
template <class Char, std::size_t Four = units_in<Char, 4>>
FOLDSORT_DETAIL_NO_FRAME constexpr block short_block(const Char* at, std::size_t size) {
  return size >= Four ? block{two_fours(at, at + size - Four),
                              two_fours(at + size / (2 * Four) * Four,
                                        at + size - Four - size / (2 * Four) * Four)}
         : size == 0
             ? block{0, 0}
             : block{FOLDSORT_DETAIL_UNIT(at, 0) | FOLDSORT_DETAIL_UNIT(at, size / 2) << 16U |
                         FOLDSORT_DETAIL_UNIT(at, size - 1) << 32U,
                     0};
}

template <class Char, std::size_t Four = units_in<Char, 4>>
FOLDSORT_DETAIL_NO_FRAME constexpr block full_block(const Char* at) {
  return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
             ? block{two_fours(at, at + Four), two_fours(at + 2 * Four, at + 3 * Four)}
             : block{load<std::uint64_t>(at), load<std::uint64_t>(at + 2 * Four)};
}

// A one in the lowest bit of each character.
template <class Char>
inline constexpr std::uint64_t each_unit =
    ~std::uint64_t{0} / (~std::uint64_t{0} >> (64 - 8 * sizeof(Char)));

// The bit that tells `A` from `a`, in each character. To set it also makes some other characters
// alike, which can only send a key to bisection.
template <bool Folded, class Char>
inline constexpr std::uint64_t case_bits = Folded ? 0x20 * each_unit<Char> : 0;

// Multiplies two words to 128 bits, and combines the halves of the product, as Wang Yi's wyhash
// does. The low half alone would carry a difference only upwards,
// so keys with a counter near the end would collide. Both forms give the same number. Each is one
// statement, with its variables as parameters, since it runs for every block of every key.
#if defined(__SIZEOF_INT128__) && !defined(FOLDSORT_PORTABLE)
FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t folded_product(std::uint64_t x, std::uint64_t y,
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

template <std::uint64_t CaseBits>
FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t mix(std::uint64_t hash, block next) {
  return folded_product((next.a | CaseBits) ^ 0x9E37'79B9'7F4A'7C15, (next.b | CaseBits) ^ hash);
}

// Only so many characters at the start of a text are hashed, and its last block. That bounds what a
// key costs to compile.
inline constexpr std::size_t longest_hashed_start = 80;

template <bool Folded, class Char>
constexpr std::uint64_t hash_text(text<Char> key, std::uint64_t hash = 0xC2B2'AE3D'27D4'EB4F) {
  if (key.size <= block_size<Char>)
    return key.size + mix<case_bits<Folded, Char>>(hash, short_block(key.data, key.size));
  for (std::size_t at = 0; at + block_size<Char> < key.size && at != longest_hashed_start;
       at += block_size<Char>)
    hash = mix<case_bits<Folded, Char>>(hash, full_block(key.data + at));
  return key.size +
         mix<case_bits<Folded, Char>>(hash, full_block(key.data + key.size - block_size<Char>));
}

// The length, with the low bytes of the first character, the middle one and the last two.
template <bool Folded, class Char>
FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t sample_text(text<Char> key) {
  if (key.size < 2)
    return key.size == 0 ? 0 : FOLDSORT_DETAIL_UNIT(key.data, 0) | (Folded ? 0x20U : 0);
  const Char* const end = key.data + key.size;
  const char bytes[]{static_cast<char>(end[-2]), static_cast<char>(end[-1]),
                     static_cast<char>(key.data[0]), static_cast<char>(key.data[key.size / 2])};
  return std::uint64_t{key.size} << 32U | FOLDSORT_DETAIL_FOUR_BYTES(bytes) |
         (Folded ? 0x2020'2020 : 0);
}

// Turns each of `A` to `Z` into `a` to `z`. The two sums carry into a character's top bit if it is
// at least `A`, and if it is beyond `Z`.
template <class Char>
constexpr std::uint64_t lower_case(std::uint64_t units) {
  constexpr std::size_t top_place = 8 * sizeof(Char) - 1;
  constexpr std::uint64_t top = std::uint64_t{1} << top_place, each = each_unit<Char>;
  const std::uint64_t low = units & (top - 1) * each;
  const std::uint64_t capitals =
      ((low + (top - 'A') * each) ^ (low + (top - 1 - 'Z') * each)) & ~units;
  return units | (capitals >> (top_place - 5) & 0x20 * each);
}

template <bool Folded, class Char>
constexpr std::uint64_t difference(block x, block y) {
  return Folded ? (lower_case<Char>(x.a) ^ lower_case<Char>(y.a)) |
                      (lower_case<Char>(x.b) ^ lower_case<Char>(y.b))
                : (x.a ^ y.a) | (x.b ^ y.b);
}

// Whether two texts of one size are equal, with no branch on their characters.
template <bool Folded, class Char>
FOLDSORT_DETAIL_NO_FRAME constexpr bool same_text(const Char* a, const Char* b, std::size_t size) {
  constexpr std::size_t four = units_in<Char, 4>, full = block_size<Char>;
  if constexpr (!Folded) {
    if (size - four <= full - four && !FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
      const auto at = [&](std::size_t i) {
        return load<std::uint32_t>(a + i) ^ load<std::uint32_t>(b + i);
      };
      const std::size_t inset = size / (2 * four) * four;
      return (at(0) | at(size - four) | at(inset) | at(size - four - inset)) == 0;
    }
  }
  if (size <= full)
    return difference<Folded, Char>(short_block(a, size), short_block(b, size)) == 0;
  std::uint64_t differences = 0;
  for (std::size_t at = 0; at + full < size; at += full)
    differences |= difference<Folded, Char>(full_block(a + at), full_block(b + at));
  return (differences |
          difference<Folded, Char>(full_block(a + size - full), full_block(b + size - full))) == 0;
}

} // namespace foldsort::detail
