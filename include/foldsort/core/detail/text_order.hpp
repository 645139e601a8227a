// Comparing text, at a price that the constant evaluator can pay. Trailing parameters with defaults
// stand in for local variables, whose declarations would cost Clang a step each.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/folded_blocks.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/text.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcmp) && !defined(__NVCC__)
#define FOLDSORT_DETAIL_MEMCMP(a, b, count) __builtin_memcmp(a, b, count)
#else
#define FOLDSORT_DETAIL_MEMCMP(a, b, count) ::foldsort::detail::compare_units(a, b, count)
#endif
#define FOLDSORT_DETAIL_CAN_MEMCMP(a, b, count)                                                    \
  FOLDSORT_DETAIL_CAN_EVALUATE(FOLDSORT_DETAIL_MEMCMP(a, b, count))

#define FOLDSORT_DETAIL_LOWER_CASE(unit) ((unit) - 'A' < 26U ? (unit) + ('a' - 'A') : (unit))

namespace foldsort::detail {

// A character as std::char_traits orders it.
template <class Char>
using unit_t = std::conditional_t<std::is_same_v<Char, char>, unsigned char, Char>;

// memcmp, for any character.
template <class Char>
constexpr int compare_units(const Char* a, const Char* b, std::size_t count) {
  std::size_t i = 0;
  FOLDSORT_DETAIL_LOOP(i != count && a[i] == b[i], ++i);
  return i == count                                                          ? 0
         : static_cast<unit_t<Char>>(a[i]) < static_cast<unit_t<Char>>(b[i]) ? -1
                                                                             : 1;
}

// memcmp for any character, reading `A` to `Z` as `a` to `z`.
template <class Char>
constexpr int compare_folded(const Char* a, const Char* b, std::size_t count, std::uint32_t x = 0,
                             std::uint32_t y = 0) {
  using Unit = std::make_unsigned_t<Char>;
  // NOLINTBEGIN(bugprone-signed-char-misuse): it takes wchar_t for a char.
  FOLDSORT_DETAIL_LOOP(x == y && count-- != 0, x = static_cast<Unit>(*a++),
                       y = static_cast<Unit>(*b++), x = FOLDSORT_DETAIL_LOWER_CASE(x),
                       y = FOLDSORT_DETAIL_LOWER_CASE(y));
  // NOLINTEND(bugprone-signed-char-misuse)
  return x == y ? 0 : x < y ? -1 : 1;
}

// Whether the compiler's memcmp can read the whole of `key`.
constexpr bool can_memcmp([[maybe_unused]] text<char> key) {
  return key.size == 0 || (FOLDSORT_DETAIL_CAN_MEMCMP(key.data, "", 1) &&
                           FOLDSORT_DETAIL_CAN_MEMCMP(key.data, key.data + 1, key.size - 1));
}

// `<` on two texts that have been measured: by the characters that both have, and then by length.
template <bool Folded, class Char>
constexpr bool letters_less(const Char* a, std::size_t a_size, const Char* b, std::size_t b_size,
                            int sign = 0) {
  return sign = Folded ? detail::compare_folded(a, b, a_size < b_size ? a_size : b_size)
                       : detail::compare_units(a, b, a_size < b_size ? a_size : b_size),
         sign == 0 ? a_size < b_size : sign < 0;
}

template <bool Folded>
  requires(!Folded)
constexpr bool letters_less(const char* a, std::size_t a_size, const char* b, std::size_t b_size,
                            std::size_t common = 0, int sign = 0) {
  return common = a_size < b_size ? a_size : b_size,
         sign = (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ? FOLDSORT_DETAIL_CAN_MEMCMP(a, b, common)
                                                         : common != 0)
                    ? FOLDSORT_DETAIL_MEMCMP(a, b, common)
                    : detail::compare_units(a, b, common),
         sign == 0 ? a_size < b_size : sign < 0;
}

#ifdef FOLDSORT_DETAIL_HAS_FOLDED_BLOCKS
template <bool Folded>
  requires Folded
constexpr bool letters_less(const char* a, std::size_t a_size, const char* b, std::size_t b_size,
                            std::size_t common = 0, int sign = 0) {
  return common = a_size < b_size ? a_size : b_size,
         sign = FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || common < shortest_block
                    ? detail::compare_folded(a, b, common)
                    : detail::compare_folded_blocks(a, b, common),
         sign == 0 ? a_size < b_size : sign < 0;
}
#endif

// `<` on any two texts of one character type. Null comes first.
template <bool Folded, class A, class B>
constexpr bool text_less(const A& a, const B& b, text<character_of<A>> x = {},
                         text<character_of<A>> y = {}) {
  return x = detail::text_of(a), y = detail::text_of(b),
         x.size == 0 && y.size == 0 ? detail::is_null(a) && !detail::is_null(b)
                                    : detail::letters_less<Folded>(x.data, x.size, y.data, y.size);
}

// `<` on two C strings, which need not be measured first. Null comes first.
template <class Char>
constexpr bool c_string_less(const Char* a, std::size_t a_limit, const Char* b,
                             std::size_t b_limit) {
  if (FOLDSORT_DETAIL_IS_NULL(a) || FOLDSORT_DETAIL_IS_NULL(b)) return !FOLDSORT_DETAIL_IS_NULL(b);
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_strcmp) && !defined(__NVCC__)
  // At run time, texts that differ at once are not worth a call. On a small core none is.
  if constexpr (std::is_same_v<Char, char>)
    if ((a_limit & b_limit) == no_limit &&
        (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
             ? FOLDSORT_DETAIL_CAN_EVALUATE(__builtin_strcmp(a, b))
             : !FOLDSORT_DETAIL_SMALL_CORE && *a == *b))
      return __builtin_strcmp(a, b) < 0;
#endif
  const std::size_t limit = a_limit < b_limit ? a_limit : b_limit;
  std::size_t i = 0;
  while (i != limit && a[i] == b[i] && a[i] != Char{}) ++i;
  return i != b_limit && b[i] != Char{} &&
         (i == a_limit || a[i] == Char{} ||
          static_cast<unit_t<Char>>(a[i]) < static_cast<unit_t<Char>>(b[i]));
}

} // namespace foldsort::detail
