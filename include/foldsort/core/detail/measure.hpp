// Any narrow text as a pointer and a length.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/text.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

struct text {
  const char* data;
  std::size_t size;
};

template <class View>
  requires is_string_view<View>
constexpr text text_of(const View& view) {
  return {view.data(), view.size()};
}

template <class Char>
constexpr std::size_t length_of(const Char* string, std::size_t limit) {
  std::size_t length = 0;
  while (length != limit && string[length] != Char{}) ++length;
  return length;
}

template <std::size_t N>
constexpr text text_of(const char (&array)[N]) {
  return {array, length_of(array, N)};
}

// With its terminator, which puts "" after null and changes nothing else.
template <narrow_c_string String>
  requires std::is_pointer_v<String>
constexpr text text_of(const String& string) {
  if (FOLDSORT_DETAIL_IS_NULL(string)) return {nullptr, 0};
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_strlen)
  if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ||
      FOLDSORT_DETAIL_CAN_EVALUATE(__builtin_strlen(string)))
    return {string, __builtin_strlen(string) + 1};
#endif
  return {string, length_of(string, no_limit) + 1};
}

// The characters of a narrow text. A null C string has none.
template <class Text>
constexpr text letters_of(const Text& given) {
  if constexpr (std::is_array_v<Text>) {
    return detail::text_of(given);
  } else if constexpr (c_string<Text>) {
    const text terminated = detail::text_of(given);
    return {terminated.data, terminated.size == 0 ? 0 : terminated.size - 1};
  } else {
    return {given.data(), given.size()};
  }
}

// Whether the compiler's memcmp can read the whole of `key`.
constexpr bool can_memcmp([[maybe_unused]] text key) {
  return key.size == 0 || (FOLDSORT_DETAIL_CAN_MEMCMP(key.data, "", 1) &&
                           FOLDSORT_DETAIL_CAN_MEMCMP(key.data, key.data + 1, key.size - 1));
}

} // namespace foldsort::detail
