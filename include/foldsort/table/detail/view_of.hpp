// Any text as a string view, without the pitfalls of the standard conversion.
#pragma once

#include <foldsort/core/detail/measure.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/failure.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail {

[[noreturn]] inline void c_string_is_null() { fail("table: the C string is null"); }

// A standard string or string view, of any character.
template <class Text>
concept counted_text = requires(const Text& given) {
  requires std::is_same_v<typename Text::traits_type, std::char_traits<typename Text::value_type>>;
  std::basic_string_view<typename Text::value_type>(given.data(), given.size());
};

template <class Text>
struct view_type {};
template <c_string Text>
struct view_type<Text> : std::type_identity<std::basic_string_view<character_of<Text>>> {};
template <counted_text Text>
struct view_type<Text> : std::type_identity<std::basic_string_view<typename Text::value_type>> {};

template <class Text>
using view_t = typename view_type<Text>::type;

template <class Text>
concept any_text = requires { typename view_t<Text>; };

// Null is refused, a full array is not read past its end, and measuring takes the evaluator one
// step where libstdc++ takes three for each character.
template <class View, class Text>
constexpr View view_of(const Text& given) {
  if constexpr (!c_string<Text>) {
    return View(given);
  } else if constexpr (std::is_array_v<Text>) {
    return {given, detail::length_of(given, length_limit<Text>)};
  } else if constexpr (narrow_c_string<Text>) {
    return FOLDSORT_DETAIL_IS_NULL(given) ? (c_string_is_null(), View{})
                                          : View{given, detail::text_of(given).size - 1};
  } else {
    return FOLDSORT_DETAIL_IS_NULL(given) ? (c_string_is_null(), View{}) : View(given);
  }
}

} // namespace foldsort::detail

FOLDSORT_DETAIL_END_OWN_NAMES
