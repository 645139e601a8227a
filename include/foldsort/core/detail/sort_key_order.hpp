// How our orders compare two values of which one at least has a `sort_key`.
#pragma once

#include <foldsort/core/detail/comparable.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/sort_key.hpp>

#include <type_traits>

namespace foldsort::detail {

// Whether a Key can be made of a View. An aggregate with further members does not count, since its
// first need not be the one that it is ordered by.
template <class Key, class View>
concept made_of_view = std::is_constructible_v<Key, View> &&
                       !(std::is_aggregate_v<Key> && requires(View view) { Key{view, {}}; });

template <class Text, class Key>
concept text_that_makes =
    made_of_view<Key, view_t<Text>> || std::is_convertible_v<const Text&, Key>;

// Whether the Key's constructor can be trusted with this text. One that takes a C string would read
// past the end of a full array.
template <class Key, class Text>
constexpr bool can_make(const Text& given) {
  return !detail::is_null(given) &&
         (made_of_view<Key, view_t<Text>> || !detail::lacks_terminator(given));
}

// Precondition: `can_make<Key>(given)`.
template <class Key, text_that_makes<Key> Text>
constexpr Key key_of_text(const Text& given) {
  if constexpr (made_of_view<Key, view_t<Text>>) {
    const auto [first, size] = detail::text_of(given);
    return Key(view_t<Text>(first, size));
  } else {
    return given;
  }
}

// Whether Key's sort key is text, and Text is text of the same characters.
template <class Text, class Key>
concept text_for_sort_key =
    has_sort_key<Key> && !has_sort_key<Text> && texts<last_sort_key_t<Key>, Text>;

// Text becomes a key if it can, and otherwise stands for the sort key itself.
template <class Order, bool TextIsFirst, class Key, class Text>
constexpr bool key_and_text_less(const Key& key, const Text& given) {
  const auto less = [](const auto& own, const auto& other) {
    return TextIsFirst ? Order{}(other, own) : Order{}(own, other);
  };
  if constexpr (text_that_makes<Text, Key>) {
    if (detail::can_make<Key>(given)) return less(key, detail::key_of_text<Key>(given));
  }
  return detail::with_last_sort_key(key, [&](const auto& own) { return less(own, given); });
}

// Whether an A and a B convert to one type that has a sort key, as seconds do to milliseconds.
template <class Order, class A, class B, class Common = std::common_type_t<A, B>>
concept share_a_sort_key =
    std::is_invocable_v<Order, const sort_key_t<Common>&, const sort_key_t<Common>&>;

template <class Order, class A, class B>
concept comparable_by_sort_keys =
    !neither_has_sort_key<A, B> && (text_for_sort_key<A, B> || text_for_sort_key<B, A> || requires {
      requires share_a_sort_key<Order, const A, const B>;
    });

template <class Order, class A, class B>
constexpr bool sort_keys_less(const A& a, const B& b) {
  if constexpr (text_for_sort_key<B, A>) {
    return detail::key_and_text_less<Order, false>(a, b);
  } else if constexpr (text_for_sort_key<A, B>) {
    return detail::key_and_text_less<Order, true>(b, a);
  } else {
    using Common = std::common_type_t<const A, const B>;
    return Order{}(sort_key<Common>{}(static_cast<const Common&>(a)),
                   sort_key<Common>{}(static_cast<const Common&>(b)));
  }
}

} // namespace foldsort::detail
