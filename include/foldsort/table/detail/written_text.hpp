// The types that text has in the braced list of a map or a set. The standard ones would end "\0asm"
// at its first zero, and read beyond an array that has no terminator.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/judging/refusal.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/table/detail/lossless.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void text_in_the_list_is_a_null_pointer() {
  fail("make_map or make_set: a C string is null");
}

// The length of the text in an array, which may have no terminator. A constant array may be a
// literal, so what follows its terminator counts; any other is a buffer.
template <class Char>
constexpr std::size_t length_in_array(const Char* letters, std::size_t width, bool is_constant) {
  const std::size_t length = detail::length_of(letters, width);
  for (std::size_t i = length; is_constant && i != width; ++i)
    if (letters[i] != Char{})
      detail::text_has_more_after_a_zero_so_give_a_string_view_with_its_length();
  return length;
}

// Whether the compiler's strlen shows, in one step, that only the last character is a zero.
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_strlen) && !defined(__NVCC__)
constexpr bool is_plain_literal(const char* letters, std::size_t width) {
  return letters[width - 1] == '\0' &&
         (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ||
          FOLDSORT_DETAIL_CAN_EVALUATE(__builtin_strlen(letters))) &&
         __builtin_strlen(letters) == width - 1;
}
#endif
constexpr bool is_plain_literal(const auto* /*letters*/, std::size_t /*width*/) { return false; }

// A string view that measures a literal in one step, where the standard one may take a step for
// each character.
template <class View, class Char = typename View::value_type>
struct measured_view : View {
  constexpr measured_view() = default;
  constexpr measured_view(const Char* first, std::size_t length) : View(first, length) {}
  template <std::contiguous_iterator It>
  constexpr measured_view(It first, It last) : View(first, last) {}

  template <std::size_t N>
  constexpr measured_view(const Char (&letters)[N])
      : View(letters, detail::is_plain_literal(letters + 0, N)
                          ? N - 1
                          : detail::length_in_array(letters, N, true)) {}
  template <std::size_t N>
  constexpr measured_view(Char (&buffer)[N])
      : View(buffer, detail::length_in_array(buffer, N, false)) {}

  template <class Text>
    requires(!std::is_array_v<Text> && std::is_convertible_v<const Text&, View>)
  constexpr measured_view(const Text& given) : View(view_of(given)) {}

private:
  template <class Text>
  static constexpr View view_of(const Text& given) {
    if constexpr (std::is_convertible_v<const Text&, const Char*> && !std::is_class_v<Text>) {
      const text<Char> letters = detail::text_of<const Char*>(given);
      if (detail::is_null(letters)) detail::text_in_the_list_is_a_null_pointer();
      return {letters.data, letters.size};
    } else {
      return given;
    }
  }
};

// A C string that is all of the array that it is made from.
template <class Char>
struct whole_c_string {
  template <class Given>
    requires std::is_convertible_v<Given, const Char*>
  constexpr whole_c_string(Given&& given) : pointer(given) {
    using Array = std::remove_reference_t<Given>;
    if constexpr (std::is_bounded_array_v<Array>) {
      constexpr std::size_t width = std::extent_v<Array>;
      if (!detail::is_plain_literal(pointer, width) &&
          detail::length_in_array(pointer, width, std::is_const_v<Array>) == width)
        detail::text_has_no_terminator_so_give_a_string_view_with_its_length();
    }
  }
  constexpr whole_c_string(std::nullptr_t = nullptr) {}
  constexpr operator const Char*() const { return pointer; }

  const Char* pointer = nullptr;
};

// A string that owns its text can be a key at run time, but cannot outlive a constant evaluation.
inline constexpr const char* no_owner =
    "foldsort: an owning string cannot be the key of a constant table: use "
    "std::string_view, or std::wstring_view";

// A string that raises that error when it is made from a literal in constant evaluation.
template <class String, class Char = typename String::value_type>
struct listed_string : String {
  constexpr listed_string() = default;
  template <class A, class B>
    requires std::is_constructible_v<String, A, B>
  constexpr listed_string(const A& a, const B& b) : String(a, b) {}

  template <class Given>
    requires std::is_convertible_v<Given, String>
  constexpr listed_string(Given&& given) : String(string_of(static_cast<Given&&>(given))) {}

private:
  template <class Given>
  static constexpr String string_of(Given&& given) {
    if constexpr (c_string<Given>) {
      detail::refuse(no_owner);
      const measured_view<std::basic_string_view<Char>> letters(given);
      return String(letters.data(), letters.size());
    } else {
      return static_cast<Given&&>(given);
    }
  }
};

} // namespace foldsort::detail
