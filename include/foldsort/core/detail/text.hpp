// Comparing text, at a price that the constant evaluator can pay.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/loop.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

// For std::char_traits. <iosfwd> is the cheapest way to it, but not in a freestanding library.
#if __STDC_HOSTED__
#include <iosfwd>
#else
#include <string_view>
#endif

// The constant evaluator charges one step for a string builtin, however long the text. Clang takes
// them on any characters. GCC takes them on literals and on arrays initialised like literals, but
// not on an array that a constexpr function has filled, so there we have to ask first. These are
// macros because a call would cost more than the comparison.
#if !FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcmp)
#define FOLDSORT_DETAIL_CAN_EVALUATE(call) false
#define FOLDSORT_DETAIL_MEMCMP(a, b, count) ::foldsort::detail::compare_bytewise(a, b, count)
#elif defined(__clang__)
#define FOLDSORT_DETAIL_CAN_EVALUATE(call) true
#define FOLDSORT_DETAIL_MEMCMP(a, b, count) __builtin_memcmp(a, b, count)
#else
#define FOLDSORT_DETAIL_CAN_EVALUATE(call) __builtin_constant_p(call)
#define FOLDSORT_DETAIL_MEMCMP(a, b, count) __builtin_memcmp(a, b, count)
#endif
#define FOLDSORT_DETAIL_CAN_MEMCMP(a, b, count)                                                    \
  FOLDSORT_DETAIL_CAN_EVALUATE(FOLDSORT_DETAIL_MEMCMP(a, b, count))

// Under -fsanitize=undefined, GCC will not say at compile time that an inline variable is not null.
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_constant_p) && !defined(__clang__)
#define FOLDSORT_DETAIL_IS_NULL(pointer)                                                           \
  ((!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || __builtin_constant_p((pointer) == nullptr)) &&     \
   (pointer) == nullptr)
#else
#define FOLDSORT_DETAIL_IS_NULL(pointer) ((pointer) == nullptr)
#endif

#define FOLDSORT_DETAIL_LOWER_CASE(unit) ((unit) - 'A' < 26U ? (unit) + ('a' - 'A') : (unit))

namespace foldsort::detail {

template <class T>
concept character =
    std::is_same_v<T, char> || std::is_same_v<T, wchar_t> || std::is_same_v<T, char8_t> ||
    std::is_same_v<T, char16_t> || std::is_same_v<T, char32_t>;

template <class T>
using character_of = std::remove_cv_t<std::remove_pointer_t<std::decay_t<T>>>;

template <class T>
concept c_string = std::is_pointer_v<std::decay_t<T>> && character<character_of<T>>;

template <class T>
concept narrow_c_string = c_string<T> && std::is_same_v<character_of<T>, char>;

template <class T>
concept has_own_less = requires(const T& x) { x.operator<(x); } || requires(const T& x) {
  operator<(x, x);
} || requires(const T& x) { x.operator<=>(x); } || requires(const T& x) { operator<=>(x, x); };

// A class whose `<` is the built-in one, on the C strings that it converts to.
template <class T>
concept text_by_conversion = std::is_class_v<T> && std::is_convertible_v<const T&, const char*> &&
                             !has_own_less<T> && requires(const T& x) { x < x; };

// std::string_view, known by its shape: <string_view> would double the cost of including us.
template <class T>
inline constexpr bool is_string_view = false;
template <template <class, class> class View>
inline constexpr bool is_string_view<View<char, std::char_traits<char>>> =
    requires(View<char, std::char_traits<char>> view) { view.remove_prefix(view.size()); };

inline constexpr std::size_t no_limit = ~std::size_t{0};

// A character array may be full to the brim, with no terminator.
template <class T>
inline constexpr std::size_t length_limit =
    std::is_bounded_array_v<T> ? std::extent_v<T> : no_limit;

template <class Char>
constexpr bool c_string_less(const Char* a, std::size_t a_limit, const Char* b,
                             std::size_t b_limit) {
  if (FOLDSORT_DETAIL_IS_NULL(a) || FOLDSORT_DETAIL_IS_NULL(b)) return !FOLDSORT_DETAIL_IS_NULL(b);
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_strcmp)
  if constexpr (std::is_same_v<Char, char>)
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && (a_limit & b_limit) == no_limit &&
        FOLDSORT_DETAIL_CAN_EVALUATE(__builtin_strcmp(a, b)))
      return __builtin_strcmp(a, b) < 0;
#endif
  const std::size_t limit = a_limit < b_limit ? a_limit : b_limit;
  std::size_t i = 0;
  while (i != limit && a[i] == b[i] && a[i] != Char{}) ++i;
  using Unit = std::conditional_t<std::is_same_v<Char, char>, unsigned char, Char>;
  return i != b_limit && b[i] != Char{} &&
         (i == a_limit || a[i] == Char{} || static_cast<Unit>(a[i]) < static_cast<Unit>(b[i]));
}

constexpr int compare_bytewise(const char* a, const char* b, std::size_t count) {
  std::size_t i = 0;
  while (i != count && a[i] == b[i]) ++i;
  return i == count ? 0 : static_cast<unsigned char>(a[i]) - static_cast<unsigned char>(b[i]);
}

// The same, reading `A` to `Z` as `a` to `z`.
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

// `<` on string views, for constant evaluation. The last parameters stand in for local variables,
// whose declarations would cost a step each.
constexpr bool bytes_less(const char* a, std::size_t a_size, const char* b, std::size_t b_size,
                          std::size_t common = 0, int sign = 0) {
  return common = a_size < b_size ? a_size : b_size,
         sign = FOLDSORT_DETAIL_CAN_MEMCMP(a, b, common) ? FOLDSORT_DETAIL_MEMCMP(a, b, common)
                                                         : compare_bytewise(a, b, common),
         sign == 0 ? a_size < b_size : sign < 0;
}

} // namespace foldsort::detail
