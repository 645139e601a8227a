// Reads text sixteen bytes at a time, and nothing outside it. The result is the same at compile
// time and at run time.
#pragma once

#include <foldsort/core/detail/conceal.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/select.hpp>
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
FOLDSORT_DETAIL_INLINE constexpr std::uint64_t two_fours(const Char* low, const Char* high) {
  return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
             ? FOLDSORT_DETAIL_FOUR_BYTES(low) | FOLDSORT_DETAIL_FOUR_BYTES(high) << 32U
             : load<std::uint32_t>(low) | load<std::uint32_t>(high) << 32U;
}

// Sixteen bytes of text; or all of a shorter one, some of them twice.
struct block {
  std::uint64_t ends;
  std::uint64_t middle;
};

template <class Char>
inline constexpr std::size_t block_size = units_in<Char, 16>;

// Which lengths the keys of a table have, in bytes. A lookup skips the work that only the others
// need, and for a constant table the optimiser drops that code.
struct text_lengths {
  bool has_under_4 = true;
  bool has_over_8 = true;
  bool has_over_16 = true;
};

// Four loads cover a text of four to sixteen bytes, overlapping more or less, so its size takes no
// branch. `last` is where its last four bytes begin. Up to eight bytes, the ends are the whole.
template <class Char, std::size_t Four = units_in<Char, 4>>
FOLDSORT_DETAIL_INLINE constexpr block by_fours(const Char* at, std::size_t last, bool has_middle) {
  const std::size_t inset = last < Four ? 0 : Four;
  return {detail::two_fours(at, at + last),
          has_middle ? detail::two_fours(at + inset, at + (last - inset)) : 0};
}

// All of a *tiny* text, which has under four bytes. Precondition: it is not empty.
template <class Char>
FOLDSORT_DETAIL_INLINE constexpr std::uint64_t by_units(const Char* at, std::size_t size) {
  return sizeof(Char) != 1
             ? FOLDSORT_DETAIL_UNIT(at, 0)
             : FOLDSORT_DETAIL_UNIT(at, 0) | FOLDSORT_DETAIL_UNIT(at, size / 2) << 8U |
                   FOLDSORT_DETAIL_UNIT(at, size - 1) << 16U;
}

// With its size, this identifies a text of up to sixteen bytes.
template <class Char, std::size_t Four = units_in<Char, 4>>
FOLDSORT_DETAIL_INLINE constexpr block short_block(const Char* at, std::size_t size,
                                                   bool has_middle = true) {
  return size >= Four ? detail::by_fours(at, size - Four, has_middle)
                      : block{size == 0 ? 0 : detail::by_units(at, size), 0};
}

template <class Char>
inline constexpr Char four_zeros[4]{};

// The same with no branch, but one for the empty text. A tiny text has zeros read in its place, and
// its characters are then added. Where no key is tiny, they need not be: the size tells it apart.
template <class Char, std::size_t Four = units_in<Char, 4>>
FOLDSORT_DETAIL_INLINE constexpr block branchless_block(const Char* at, std::size_t size,
                                                        const text_lengths& lengths) {
#ifdef __CUDA_ARCH__ // A kernel cannot read `four_zeros`, which is the host's.
  return detail::short_block(at, size, lengths.has_over_8);
#else
  if (size == 0) return {0, 0};
  std::size_t if_tiny = 0 - std::size_t{size < Four};            // All ones, or else zero.
  if (!FOLDSORT_DETAIL_IS_KNOWN(size)) detail::conceal(if_tiny); // Or GCC would branch on it.
  block whole = detail::by_fours(detail::select<const Char*>(if_tiny != 0, four_zeros<Char>, at),
                                 (size - Four) & ~if_tiny, lengths.has_over_8);
  if (Four > 1 && lengths.has_under_4) whole.ends |= detail::by_units(at, size) & if_tiny;
  return whole;
#endif
}

template <class Char, std::size_t Four = units_in<Char, 4>>
FOLDSORT_DETAIL_INLINE constexpr block full_block(const Char* at) {
  return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
             ? block{two_fours(at, at + Four), two_fours(at + 2 * Four, at + 3 * Four)}
             : block{load<std::uint64_t>(at), load<std::uint64_t>(at + 2 * Four)};
}

// A one in the lowest bit of each character.
template <class Char>
inline constexpr std::uint64_t each_unit =
    ~std::uint64_t{0} / (~std::uint64_t{0} >> (64 - 8 * sizeof(Char)));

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
FOLDSORT_DETAIL_INLINE constexpr block fold_case(block given) {
  return Folded ? block{lower_case<Char>(given.ends), lower_case<Char>(given.middle)} : given;
}

// Zero if the two are equal.
FOLDSORT_DETAIL_INLINE constexpr std::uint64_t difference(block x, block y) {
  return (x.ends ^ y.ends) | (x.middle ^ y.middle);
}

// Whether two texts of one size are equal, with no branch on their characters.
template <bool Folded, class Char>
constexpr bool same_text(const Char* a, const Char* b, std::size_t size) {
  constexpr std::size_t full = block_size<Char>;
  const auto differ = [](block x, block y) {
    return detail::difference(fold_case<Folded, Char>(x), fold_case<Folded, Char>(y));
  };
  if (size <= full) return differ(short_block(a, size), short_block(b, size)) == 0;
  std::uint64_t differences = differ(full_block(a + size - full), full_block(b + size - full));
  for (std::size_t at = 0; at + full < size; at += full)
    differences |= differ(full_block(a + at), full_block(b + at));
  return differences == 0;
}

} // namespace foldsort::detail
