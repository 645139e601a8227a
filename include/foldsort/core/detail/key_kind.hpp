// What the library knows of a key under a comparator. It knows a type by name, or is told by a
// `sort_key`. It never guesses from a type's shape: any other key is left to the comparator.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/operators.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/core/sort_key.hpp>

#include <type_traits>

namespace foldsort::detail {

// Programs may specialise std::less for their own types, so its typed form counts only for others.
template <class Key>
using standard_or_void =
    std::conditional_t<std::is_arithmetic_v<Key> || standard_string<Key>, Key, void>;

template <class Comp, class Key>
concept rising =
    one_of<Comp, less_fn, std::ranges::less, std::less<>, std::less<standard_or_void<Key>>>;

// `case_insensitive_less` says so of itself, where it is defined.
template <class Comp>
inline constexpr bool ignores_case = false;

template <class Comp>
struct unmirrored : std::type_identity<Comp> {};
template <class Order>
struct unmirrored<mirrored<Order>> : std::type_identity<Order> {};

template <class Comp>
using unmirrored_t = typename unmirrored<std::remove_cvref_t<Comp>>::type;

template <class Comp>
concept folds_case = ignores_case<unmirrored_t<Comp>>;

template <class Comp, class Key>
concept falling = one_of<Comp, greater_fn, std::ranges::greater, std::greater<>,
                         std::greater<standard_or_void<Key>>> ||
                  (folds_case<Comp> && !ignores_case<std::remove_cvref_t<Comp>>);

template <class Comp>
concept our_order = one_of<Comp, less_fn, greater_fn> || folds_case<Comp>;

// Whether Comp is one of our orders, or a standard one that agrees with ours on these keys.
// `std::less<>` agrees on ints, but not on C strings, which it orders by address.
template <class Comp, class Key>
concept natural =
    our_order<Comp> || ((rising<Comp, Key> || falling<Comp, Key>) && !needs_our_order<Key>);

enum class key_kind {
  number,   // An integer, a float, or an enum with no order of its own.
  text,     // A C string, or a standard string or view.
  several,  // A key of `by`, or a pair or tuple with no order of its own: ordered by its parts.
  sort_key, // Ordered as its `sort_key`.
  opaque,   // Only the comparator knows.
};

template <class Comp, class Key>
consteval key_kind classify() {
  if constexpr (!natural<Comp, Key>) {
    return key_kind::opaque;
  } else if constexpr (has_sort_key<Key>) {
    return key_kind::sort_key;
  } else if constexpr (is_tuple<Key>) {
    // `less` never calls the operator of a tuple that has a special order.
    const bool has_own_order = (!has_special_order<Key> && tuple_has_operator<Key>) ||
                               (one_of<Comp, std::greater<>> && has_greater<Key>);
    return has_own_order ? key_kind::opaque : key_kind::several;
  } else {
    return rankable<Key>           ? key_kind::number
           : any_text<Key>         ? key_kind::text
           : is_composite_key<Key> ? key_kind::several
                                   : key_kind::opaque;
  }
}

template <class Comp, class Key>
inline constexpr key_kind kind_of = detail::classify<Comp, Key>();

template <class Comp, class Key>
concept ordered_as_number = kind_of<Comp, Key> == key_kind::number;
template <class Comp, class Key>
concept ordered_as_integer = ordered_as_number<Comp, Key> && !std::is_floating_point_v<Key>;
template <class Comp, class Key>
concept ordered_as_text = kind_of<Comp, Key> == key_kind::text;
template <class Comp, class Key>
concept ordered_by_parts = kind_of<Comp, Key> == key_kind::several;
template <class Comp, class Key>
concept ordered_by_sort_key = kind_of<Comp, Key> == key_kind::sort_key;

// What Comp compares in the end: the last sort key under one of our orders, and otherwise the Key.
template <class Comp, class Key>
using compared_as = std::conditional_t<our_order<Comp>, last_sort_key_t<Key>, Key>;

template <bool Falls, class Order = less_fn>
using direction = std::conditional_t<Falls, mirrored<Order>, Order>;

// An order that folds case does so in the parts that it can take, and leaves the others to `less`.
template <class Comp, class Value>
concept folds = folds_case<Comp> && order_for<Comp, Value>;

// The one of our own orders that a natural Comp gives to a Value.
template <class Comp, class Value, bool Falls = falling<Comp, Value>>
using own_order =
    direction<Falls, std::conditional_t<folds<Comp, Value>, unmirrored_t<Comp>, less_fn>>;

} // namespace foldsort::detail
