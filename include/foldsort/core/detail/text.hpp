// What counts as text, and how to take any of it as a pointer and a length.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>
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
#if !FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcmp) || defined(__NVCC__)
#define FOLDSORT_DETAIL_CAN_EVALUATE(call) false
#elif defined(__clang__)
#define FOLDSORT_DETAIL_CAN_EVALUATE(call) true
#else
#define FOLDSORT_DETAIL_CAN_EVALUATE(call) __builtin_constant_p(call)
#endif

// Under -fsanitize=undefined, GCC will not say at compile time that an inline variable is not null.
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_constant_p) && !defined(__clang__) && !defined(__NVCC__)
#define FOLDSORT_DETAIL_IS_NULL(pointer)                                                           \
  ((!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || __builtin_constant_p((pointer) == nullptr)) &&     \
   (pointer) == nullptr)
#else
#define FOLDSORT_DETAIL_IS_NULL(pointer) ((pointer) == nullptr)
#endif

namespace foldsort::detail {

// Null if `data` is.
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

// A class that has a string's members.
template <class T>
concept counted_text = requires(const T& given) {
  requires std::is_same_v<typename T::traits_type, std::char_traits<typename T::value_type>>;
  text<typename T::value_type>{given.data(), given.size()};
};

// std::basic_string or its view, known by its shape: their headers would double the cost of ours.
template <class T>
inline constexpr bool is_standard_string = false;
template <template <class...> class String, character Char, class... Allocator>
inline constexpr bool is_standard_string<String<Char, std::char_traits<Char>, Allocator...>> =
    requires(String<Char, std::char_traits<Char>, Allocator...> x) { x.compare(x); };

template <class T>
concept owns_text = counted_text<T> && requires { typename T::allocator_type; };

template <class T>
concept standard_view = is_standard_string<T> && !owns_text<T>;

template <class A, class B = A>
concept has_own_less = requires(const A& a, const B& b) { a.operator<(b); } ||
                       requires(const A& a, const B& b) { operator<(a, b); } ||
                       requires(const A& a, const B& b) { a.operator<=>(b); } ||
                       requires(const A& a, const B& b) { operator<=>(a, b); };

// A class whose `<` is the built-in one, on the C strings that it converts to.
template <class T>
concept text_by_conversion = std::is_class_v<T> && std::is_convertible_v<const T&, const char*> &&
                             !has_own_less<T> && requires(const T& x) { x < x; };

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

// Any text as a `text`. `Terminator` is 1 to count that of a pointer, which puts "" after null.
template <std::size_t Terminator = 0, class Char>
constexpr text<Char> text_of(const text<Char>& given) {
  return given;
}

template <std::size_t Terminator = 0, counted_text Text>
constexpr text<typename Text::value_type> text_of(const Text& given) {
  return {given.data(), given.size()};
}

template <std::size_t Terminator = 0, c_string Array>
  requires std::is_array_v<Array>
constexpr text<pointee<Array>> text_of(const Array& given) {
  return {given, detail::length_of(given, length_limit<Array>)};
}

template <std::size_t Terminator = 0, c_string Pointer>
constexpr text<pointee<Pointer>> text_of(const Pointer& given) {
  if (FOLDSORT_DETAIL_IS_NULL(given)) return {nullptr, 0};
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_strlen) && !defined(__NVCC__)
  if constexpr (std::is_same_v<pointee<Pointer>, char>)
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ||
        FOLDSORT_DETAIL_CAN_EVALUATE(__builtin_strlen(given)))
      return {given, __builtin_strlen(given) + Terminator};
#endif
  return {given, detail::length_of(given, no_limit) + Terminator};
}

template <class T>
using character_of = pointee<decltype(detail::text_of(std::declval<const T&>()).data)>;

template <class T>
concept any_text = requires { typename character_of<T>; };

// Text whose order we know. Any other class may have one of its own.
template <class T>
concept standard_text = any_text<T> && (!counted_text<T> || is_standard_string<T>);

// Text that the compiler's builtins can read, and whose letters outlive a copy of it.
template <class T>
concept borrowed_bytes = standard_text<T> && !owns_text<T> && std::is_same_v<character_of<T>, char>;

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
