// A probe for a column of text. Whatever stands for text is read within its bounds.
#pragma once

#include <foldsort/core/detail/operators.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/failure.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void c_string_is_null() {
  fail("table: the C string is null");
}

template <any_text Text>
using view_t = std::basic_string_view<character_of<Text>>;

// The three ways for a class to stand for text, best first. Qt's QByteArray has the last two, and
// its pointer alone would not tell where it ends.
template <class Given, class Char>
concept converts_to_view =
    std::is_class_v<Given> && std::is_convertible_v<const Given&, std::basic_string_view<Char>>;

template <class Given, class Char>
concept has_data_and_size = requires(const Given& given) {
  requires std::is_same_v<pointee<decltype(given.data())>, Char>;
  text<Char>{given.data(), static_cast<std::size_t>(given.size())};
};

template <class Given, class Char>
concept stands_for_text = converts_to_view<Given, Char> || has_data_and_size<Given, Char> ||
                          std::is_convertible_v<const Given&, const Char*>;

template <class Given>
concept stands_for_any_text = stands_for_text<Given, char> || stands_for_text<Given, wchar_t> ||
                              stands_for_text<Given, char8_t> || stands_for_text<Given, char16_t> ||
                              stands_for_text<Given, char32_t>;

template <class Given, class Char>
concept has_only_a_pointer =
    !std::is_array_v<Given> && !converts_to_view<Given, Char> && !has_data_and_size<Given, Char>;

// Unlike the view's own constructor, this refuses null, does not read past the end of a full array,
// and measures in one step where libstdc++ takes three for each character. It is one statement,
// since it runs for each key of a braced list, and `letters` stands in for a local variable.
template <class Char, c_string Given>
constexpr std::basic_string_view<Char> view_of(const Given& given, text<Char> letters = {}) {
  return letters = detail::text_of(given),
         std::is_pointer_v<Given> && letters.size == 0 && detail::is_null(given)
             ? c_string_is_null()
             : void(),
         std::basic_string_view<Char>(letters.data, letters.size);
}

template <class Char, class Given>
  requires(!c_string<Given>)
constexpr std::basic_string_view<Char> view_of(const Given& given) {
  if constexpr (converts_to_view<Given, Char>) {
    return given;
  } else if constexpr (has_data_and_size<Given, Char>) {
    return {given.data(), static_cast<std::size_t>(given.size())};
  } else {
    return detail::view_of<Char, const Char*>(given);
  }
}

template <class Char>
inline constexpr Char no_letters[1]{};

// The text that a probe stands for beside a Key. It can be null only if a Key can be.
template <class Key, class Given, class Char = character_of<Key>>
constexpr auto text_for(const Given& given) {
  if constexpr (!std::is_pointer_v<Key>) {
    return detail::view_of<Char>(given);
  } else if constexpr (has_only_a_pointer<Given, Char>) {
    return detail::text_of<const Char*>(given);
  } else {
    // An empty view may have a null pointer, and yet is "".
    const auto view = detail::view_of<Char>(given);
    return text<Char>{view.empty() ? no_letters<Char> : view.data(), view.size()};
  }
}

// The probe is kept as a Value would be, so it may be null only if that is a pointer.
template <class Order, class Value, class Key = Value>
struct as_text {
  template <stands_for_text<character_of<Value>> Given>
  constexpr explicit as_text(const Given& given) : value(detail::text_for<Value>(given)) {}

  constexpr bool follows(const auto& /*comp*/, const Key& key) const { return Order{}(key, value); }
  constexpr bool precedes(const auto& /*comp*/, const Key& key) const {
    return Order{}(value, key);
  }

  std::conditional_t<std::is_pointer_v<Value>, text<character_of<Value>>, view_t<Value>> value;
};

// A class that is derived from a standard string inherits a `<=>`, which is not its own. These
// rivals beat that one, since they take the class as it is, but lose to one written for the class.
namespace text_rivals {

struct anything {
  anything(const auto& /*given*/);
};

template <class Probe>
  requires(!standard_text<Probe>)
rival_won operator<=>(anything, const Probe&);
template <class Probe>
  requires(!standard_text<Probe>)
rival_won operator<=>(const Probe&, anything);

template <class A, class B>
concept lose =
    !std::is_same_v<decltype(operator<=>(std::declval<const A&>(), std::declval<const B&>())),
                    rival_won>;

} // namespace text_rivals

template <class T>
concept inherits_from_string = standard_string<decltype(std::declval<const T&>().substr())>;

// Whether a probe brings an operator of its own to compare with text, such as one that matches
// every key that begins with it.
template <class Probe, class Key>
concept has_operator_for_text =
    !standard_text<Probe> && (inherits_from_string<Probe> ? has_plain_operator<Key, Probe> ||
                                                                has_plain_operator<Probe, Key> ||
                                                                text_rivals::lose<Key, Probe> ||
                                                                text_rivals::lose<Probe, Key>
                                                          : has_operator<Key, Probe>);

} // namespace foldsort::detail
