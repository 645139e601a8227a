// Any text as a string view, without the pitfalls of the standard conversion.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/sort/constant/text.hpp>

#include <type_traits>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail {

[[noreturn]] inline void c_string_is_null() { fail("table: the C string is null"); }

// Null is refused, a full array is not read past its end, and measuring takes the evaluator one
// step where libstdc++ takes three for each character.
template <class View, class Text>
constexpr View view_of(const Text& given) {
  if constexpr (!constant::narrow_c_string<Text>) {
    return View(given);
  } else if constexpr (std::is_array_v<Text>) {
    return {given, constant::text_of(given).size};
  } else {
    return FOLDSORT_DETAIL_IS_NULL(given) ? (c_string_is_null(), View{})
                                          : View{given, constant::text_of(given).size - 1};
  }
}

template <class View>
struct measured_view : View {
  constexpr measured_view(const char* string) : View(detail::view_of<View>(string)) {}

  template <class Text>
    requires(!c_string<Text> && std::is_convertible_v<const Text&, View>)
  constexpr measured_view(const Text& given) : View(given) {}
};

// The type of a key in a braced list. The list is built in the same evaluation as the table.
template <class Key>
using written_key = std::conditional_t<is_string_view<Key>, measured_view<Key>, Key>;

} // namespace foldsort::detail

FOLDSORT_DETAIL_END_OWN_NAMES
