// A probe for keys that are text. It meets them by its characters.
#pragma once

#include <foldsort/core/detail/letters.hpp>
#include <foldsort/core/detail/operators.hpp>

namespace foldsort::detail {

template <class T>
struct only_converts_to {
  operator T() const;
};

// Whether a probe brings an order of its own, such as one that matches every key that begins with
// it. The `<` of a string class does not count: it takes a view only by converting it.
template <class Given, class Key, class Char = character_of<Key>>
concept has_own_order =
    std::is_class_v<Given> &&
    (holds_characters<Given, Char>
         ? has_less_or_member_three_way<Given, only_converts_to<std::basic_string_view<Char>>>
         : has_operator<Key, Given>);

// `Order` is the one of ours that the table's comparator stands for.
template <class Order, class Key, bool MayBeNull = std::is_pointer_v<Key>>
struct as_text {
  using Char = character_of<Key>;

  as_text() = default;
  template <stands_for_text<Char> Given>
    requires(!has_own_order<Given, Key>)
  constexpr as_text(const Given& given) : value(detail::measured<Char, MayBeNull>(given)) {}
  constexpr as_text(const Char* first, std::size_t size) : as_text(view_t<Key>(first, size)) {}
  template <std::contiguous_iterator It>
  constexpr as_text(It first, It last) : as_text(view_t<Key>(first, last)) {}

  constexpr bool follows(const auto& /*comp*/, const Key& key) const { return Order{}(key, value); }
  constexpr bool precedes(const auto& /*comp*/, const Key& key) const {
    return Order{}(value, key);
  }

  std::conditional_t<MayBeNull, text<Char>, view_t<Key>> value{};
};

} // namespace foldsort::detail
