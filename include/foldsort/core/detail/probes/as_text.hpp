// Whatever stands for text, as a string view, without the pitfalls of the standard conversions.
#pragma once

#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/failure.hpp>

#include <string_view>
#include <type_traits>

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void c_string_is_null() {
  fail("table: the C string is null");
}

template <any_text Text>
using view_t = std::basic_string_view<character_of<Text>>;

template <class Given, class Char>
concept converts_to_text = std::is_convertible_v<const Given&, std::basic_string_view<Char>> ||
                           std::is_convertible_v<const Given&, const Char*>;

// Null is refused, a full array is not read past its end, and measuring takes the evaluator one
// step where libstdc++ takes three for each character.
template <class Char, class Given>
constexpr std::basic_string_view<Char> view_of(const Given& given, text<Char> letters = {}) {
  if constexpr (standard_text<Given>) {
    return letters = detail::text_of(given),
           std::is_pointer_v<Given> && letters.size == 0 && detail::is_null(given)
               ? c_string_is_null()
               : void(),
           std::basic_string_view<Char>(letters.data, letters.size);
  } else if constexpr (std::is_class_v<Given> &&
                       std::is_convertible_v<const Given&, std::basic_string_view<Char>>) {
    return given;
  } else {
    return detail::view_of<Char, const Char*>(given);
  }
}

template <class Char>
inline constexpr Char no_letters[1]{};

// Like `view_of`, where null is a value of its own. An empty view may have a null pointer, yet is
// "".
template <class Char, class Given>
constexpr text<Char> text_or_null(const Given& given) {
  if constexpr (std::is_null_pointer_v<Given>) {
    return {nullptr, 0};
  } else if constexpr (c_string<Given>) {
    return detail::text_of(given);
  } else {
    const auto view = detail::view_of<Char>(given);
    return {view.empty() ? no_letters<Char> : view.data(), view.size()};
  }
}

} // namespace foldsort::detail
