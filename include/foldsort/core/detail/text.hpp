// What counts as text, and how to take any of it as a pointer and a length.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/operators.hpp>
#include <foldsort/core/sort_key.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// We only name std::basic_string, and to include <string> would double our compile time.
// A freestanding libstdc++ has neither.
#ifndef __GLIBCXX__
#include <string>
#elif _GLIBCXX_HOSTED
#include <bits/stringfwd.h>
#endif

// Whether the constant evaluator can run this call of a string builtin. Such a call costs one step,
// however long the text. Clang takes them on any characters. GCC takes them on literals and on
// arrays initialised like literals, but not on an array that a constexpr function has filled, so
// there we have to ask first. These are macros because a call would cost more than the comparison.
#if !FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcmp) || defined(__NVCC__)
#define FOLDSORT_DETAIL_CAN_EVALUATE(call) false
#elif defined(__clang__)
#define FOLDSORT_DETAIL_CAN_EVALUATE(call) true
#else
#define FOLDSORT_DETAIL_CAN_EVALUATE(call) __builtin_constant_p(call)
#endif

// Under -fsanitize=undefined, GCC will not say at compile time that the address of an inline
// variable is not null. So a pointer that it cannot decide counts as not null.
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_constant_p) && !defined(__clang__) && !defined(__NVCC__)
#define FOLDSORT_DETAIL_IS_NULL(pointer)                                                           \
  ((!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || __builtin_constant_p((pointer) == nullptr)) &&     \
   (pointer) == nullptr)
#else
#define FOLDSORT_DETAIL_IS_NULL(pointer) ((pointer) == nullptr)
#endif

namespace foldsort::detail {

// A pointer and a length. It stands for a null C string if `data` is null.
template <class Char>
struct text {
  const Char* data;
  std::size_t size;
};

template <class T>
concept character =
    std::is_same_v<T, char> || std::is_same_v<T, wchar_t> || std::is_same_v<T, char8_t> ||
    std::is_same_v<T, char16_t> || std::is_same_v<T, char32_t>;

template <class T>
using pointee = std::remove_cv_t<std::remove_pointer_t<std::decay_t<T>>>;

// A pointer to characters, or an array of them.
template <class T>
concept c_string = std::is_pointer_v<std::decay_t<T>> && character<pointee<T>>;

template <class T>
inline constexpr bool is_view = false;
template <character Char>
inline constexpr bool is_view<std::basic_string_view<Char>> = true;

template <class T>
inline constexpr bool is_string = false;
#if !defined(__GLIBCXX__) || _GLIBCXX_HOSTED
template <character Char, class Allocator>
inline constexpr bool is_string<std::basic_string<Char, std::char_traits<Char>, Allocator>> = true;
#endif

template <class T>
concept standard_view = is_view<std::remove_const_t<T>>;

template <class T>
concept owns_text = is_string<std::remove_const_t<T>>;

// Any other string class has a `sort_key`, or else is ordered by its own `<`.
template <class T>
concept standard_string = standard_view<T> || owns_text<T>;

// A class that has no order but the built-in `<`, on the C strings that it converts to.
template <class T>
concept text_by_conversion = std::is_class_v<T> && std::is_convertible_v<const T&, const char*> &&
                             !has_less_or_member_three_way<T, T> && !has_free_three_way<T, T> &&
                             !has_sort_key<T> && requires(const T& x) { x < x; };

inline constexpr std::size_t no_limit = ~std::size_t{0};

// A character array may be full to the brim, with no terminator.
template <class T>
inline constexpr std::size_t length_limit =
    std::is_bounded_array_v<T> ? std::extent_v<T> : no_limit;

template <class Char>
constexpr std::size_t length_of(const Char* string, std::size_t limit) {
  std::size_t length = 0;
  while (length != limit && string[length] != Char{}) ++length;
  return length;
}

// Whether this is a character array that is full. A literal is settled by its last character.
template <class T>
constexpr bool lacks_terminator([[maybe_unused]] const T& given) {
  if constexpr (std::is_bounded_array_v<T>) {
    constexpr std::size_t size = std::extent_v<T>;
    return given[size - 1] != pointee<T>{} && detail::length_of(given, size) == size;
  } else {
    return false;
  }
}

// Any text as a `text`.
template <class Char>
constexpr text<Char> text_of(const text<Char>& given) {
  return given;
}

template <standard_string Text>
constexpr text<typename Text::value_type> text_of(const Text& given) {
  return {given.data(), given.size()};
}

template <c_string Array>
  requires std::is_array_v<Array>
constexpr text<pointee<Array>> text_of(const Array& given) {
  return {given, detail::length_of(given, length_limit<Array>)};
}

template <c_string Pointer>
constexpr text<pointee<Pointer>> text_of(const Pointer& given) {
  if (FOLDSORT_DETAIL_IS_NULL(given)) return {nullptr, 0};
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_strlen) && !defined(__NVCC__)
  if constexpr (std::is_same_v<pointee<Pointer>, char>)
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ||
        FOLDSORT_DETAIL_CAN_EVALUATE(__builtin_strlen(given)))
      return {given, __builtin_strlen(given)};
#endif
  return {given, detail::length_of(given, no_limit)};
}

template <class T>
using character_of = pointee<decltype(detail::text_of(std::declval<const T&>()).data)>;

// Text whose order we know: a C string, or a standard string or view.
template <class T>
concept any_text = requires { typename character_of<T>; };

template <any_text Text>
using view_t = std::basic_string_view<character_of<Text>>;

// Text that is no std::string, so a pointer to its characters lasts as long as the row.
template <class T>
concept borrowed_text = any_text<T> && !owns_text<T>;

template <any_text T>
constexpr bool is_null([[maybe_unused]] const T& given) {
  if constexpr (std::is_pointer_v<T>) {
    return FOLDSORT_DETAIL_IS_NULL(given);
  } else if constexpr (std::is_same_v<T, text<character_of<T>>>) {
    return FOLDSORT_DETAIL_IS_NULL(given.data);
  } else {
    return false;
  }
}

} // namespace foldsort::detail
