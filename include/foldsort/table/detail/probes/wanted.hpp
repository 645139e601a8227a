// What a probe asks of one column of a key.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/probes/as_text.hpp>

#include <array>
#include <type_traits>

namespace foldsort::detail {

// The arithmetic type in which a number, an unscoped enum or the like of std::atomic has its value.
template <class T>
using promoted = decltype(+std::declval<const T&>());

template <class T>
concept stands_for_number = number<promoted<T>> && std::is_convertible_v<const T&, promoted<T>>;

template <class T>
concept stands_for_integer = stands_for_number<T> && integer<promoted<T>>;

// '\xe9' finds the unsigned char 0xe9, and -1 the largest unsigned; but 300 does not find 44.
template <class Given, class Key>
concept no_wider = std::is_integral_v<Given> && std::is_integral_v<Key> &&
                   !std::is_same_v<Key, bool> && sizeof(Given) <= sizeof(Key);

// A C array as a value.
template <class T>
using held = std::conditional_t<std::is_array_v<T>,
                                std::array<std::remove_extent_t<T>, std::extent_v<T>>, T>;

// Text is compared within its bounds. Only a key that is a pointer can be null.
template <class Key, class Given>
constexpr auto text_for(const Given& given) {
  if constexpr (std::is_pointer_v<Key>) {
    return detail::text_or_null<character_of<Key>>(given);
  } else {
    return detail::view_of<character_of<Key>>(given);
  }
}

// `side(own)` is negative if a key whose column holds `own` comes before the probe, and positive if
// it comes after. Order is one of our own. In general the probe is converted, so 0.1 finds 0.1f.
template <class Order, class Value>
struct wanted {
  template <class Given>
    requires std::is_convertible_v<const Given&, held<Value>>
  constexpr explicit wanted(const Given& given) : value(static_cast<held<Value>>(given)) {}
  constexpr explicit wanted(const Value& given)
    requires std::is_array_v<Value>
      : value(std::to_array(given)) {}

  [[nodiscard]] constexpr int side(const Value& own) const {
    return detail::compare<Order>(own, value);
  }
  held<Value> value;
};

template <class Order, class Value>
  requires by_text<Order, Value>
struct wanted<Order, Value> {
  template <class Given>
    requires texts<Value, Given> || converts_to_text<Given, character_of<Value>>
  constexpr explicit wanted(const Given& given) : value(detail::text_for<Value>(given)) {}

  [[nodiscard]] constexpr int side(const Value& own) const {
    return detail::compare<Order>(own, value);
  }
  decltype(detail::text_for<Value>(std::declval<Value&>())) value;
};

// Any number, exactly: as the nearest integer that a key could be, and on which side of it.
template <class Order, class Value>
  requires by_rank<Order, Value> && stands_for_integer<Value>
struct wanted<Order, Value> {
  using Integer = promoted<Value>;

  template <no_wider<Value> Given>
  constexpr explicit wanted(const Given& given) : nearest(static_cast<Value>(given)) {}
  template <stands_for_number Given>
    requires(!no_wider<Given, Value>)
  constexpr explicit wanted(const Given& given) {
    using Number = promoted<Given>;
    const Number x = given;
    if (less(x, least)) {
      nearest = least, excess = -1;
    } else if (is_beyond(x)) {
      nearest = most, excess = 1;
    } else {
      nearest = static_cast<Integer>(x), excess = detail::compare<less_fn>(x, nearest);
    }
  }

  [[nodiscard]] constexpr int side(Integer own) const {
    if (own != nearest) return detail::compare<Order>(own, nearest);
    return detail::compare<Order>(0, excess);
  }
  Integer nearest = 0;
  int excess = 0;

private:
  static constexpr auto most =
      static_cast<Integer>(~std::make_unsigned_t<Integer>{0} >> std::is_signed_v<Integer>);
  static constexpr Integer least = ~most;

  // A float may not hold the largest integer, but it holds the power of two that follows.
  template <class Number>
  static constexpr bool is_beyond(const Number& x) {
    if constexpr (integer<Number>) {
      return less(most, x);
    } else {
      return !less(x, static_cast<Number>((most >> 1U) + 1) * 2);
    }
  }
};

} // namespace foldsort::detail
