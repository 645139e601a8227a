// What an order is made of. Its *plan* is a flat list of columns, the first most significant. Each
// has a path from the key to its value, a direction, and a kind that says what we know of it.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/core/order.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

struct case_insensitive_less_fn;

// Programs may specialise std::less for their own types, so its typed form counts for numbers only.
template <class Key>
using number_or_void = std::conditional_t<std::is_arithmetic_v<Key>, Key, void>;

template <class Comp, class Key>
concept rising =
    one_of<Comp, less_fn, std::ranges::less, std::less<>, std::less<number_or_void<Key>>>;

template <class Comp, class Key>
concept falling = one_of<Comp, greater_fn, std::ranges::greater, std::greater<>,
                         std::greater<number_or_void<Key>>, mirrored<case_insensitive_less_fn>>;

template <class Comp>
concept folds_case = one_of<Comp, case_insensitive_less_fn, mirrored<case_insensitive_less_fn>>;

// Whether Comp orders these keys as one of our own orders does. The standard ones leave NaN
// unordered and C strings to their addresses, so a shortcut would not give what a merge gives.
template <class Comp, class Key>
concept natural = one_of<Comp, less_fn, greater_fn> || folds_case<Comp> ||
                  ((rising<Comp, Key> || falling<Comp, Key>) && !is_exception<Key>);

enum class key_kind {
  number,  // An integer, an enum or a float that has a rank.
  text,    // Folded, if the order folds case.
  several, // It has parts, and is ordered by those.
  opaque,  // Only the comparator knows.
};

// A program may give a pair of its own types an order of its own.
template <class Key>
concept ordered_by_parts =
    is_our_key<Key> ||
    (is_tuple<Key> && (is_exception<Key> || !requires(const Key& x) { operator<(x, x); }));

template <class Comp, class Key>
inline constexpr key_kind kind_of = !natural<Comp, Key>     ? key_kind::opaque
                                    : rankable<Key>         ? key_kind::number
                                    : standard_text<Key>    ? key_kind::text
                                    : ordered_by_parts<Key> ? key_kind::several
                                                            : key_kind::opaque;

template <class Comp, class Key>
concept by_rank = kind_of<Comp, Key> == key_kind::number;
template <class Comp, class Key>
concept by_integer = by_rank<Comp, Key> && !std::is_floating_point_v<Key>;
template <class Comp, class Key>
concept by_text = kind_of<Comp, Key> == key_kind::text;
template <class Comp, class Key>
concept by_several = kind_of<Comp, Key> == key_kind::several;

template <bool Falls, class Order = less_fn>
using direction = std::conditional_t<Falls, mirrored<Order>, Order>;

// An order that folds case does so in the parts that it can take, and leaves the others to `less`.
template <class Comp, class Value>
concept folds = folds_case<Comp> && order_for<Comp, Value>;

// The one of our own orders that a natural Comp gives to a Value.
template <class Comp, class Value, bool Falls = falling<Comp, Value>>
using own_order =
    direction<Falls, std::conditional_t<folds<Comp, Value>, case_insensitive_less_fn, less_fn>>;

// More bits than any rank has.
inline constexpr std::size_t no_rank = 65;

template <class Order, class Value, std::size_t... Step>
struct column {
  using order = Order;
  using value = Value;
  using path = part_path<Step...>;
  static constexpr key_kind kind = kind_of<Order, Value>;
  static constexpr bool falls = falling<Order, Value>;
  static constexpr std::size_t bits = by_rank<Order, Value> ? 8 * sizeof(Value) : no_rank;
  // What turns the rank of a value into its rank in this direction, by exclusive or.
  static constexpr std::uint64_t flip = falls ? ~std::uint64_t{0} >> (64 - bits) % 64 : 0;
};

template <class... Columns>
struct plan {
  static constexpr std::size_t size = sizeof...(Columns);
  static constexpr std::size_t bits = (Columns::bits + ...);
  static constexpr bool all_numbers = ((Columns::kind == key_kind::number) && ...);
  static constexpr bool none_opaque = ((Columns::kind != key_kind::opaque) && ...);
};

template <class... A, class... B>
plan<A..., B...> operator+(plan<A...>, plan<B...>);

template <class Proj>
concept is_identity = one_of<Proj, identity, std::identity>;

// The projection that makes the Nth part of Proj's keys. Only `by` and the identity have one.
template <std::size_t Nth, is_identity Proj>
constexpr const Proj& part_of_projection(const Proj& proj) {
  return proj; // NOLINT(bugprone-return-const-ref-from-parameter)
}
template <std::size_t Nth, bool Falls, class Indices, class... Projs>
constexpr const auto& part_of_projection(const by_parts<Falls, Indices, Projs...>& proj) {
  return detail::value_in<Nth>(proj);
}

template <class Proj, std::size_t Nth>
using part_projection =
    std::remove_cvref_t<decltype(detail::part_of_projection<Nth>(std::declval<Proj&>()))>;

template <class Comp, class Key, class Proj, class Parts, std::size_t... Step>
struct planner : std::type_identity<plan<column<Comp, Key, Step...>>> {};

template <class Comp, class Key, class Proj = identity, std::size_t... Step>
using plan_for =
    typename planner<Comp, Key, Proj, std::make_index_sequence<part_count<Key>>, Step...>::type;

// A key is split as far as its projection can be. One that a function of the user's makes stays a
// column of the kind `several`, since to read it part by part would be to make it again and again.
template <class Comp, class Key, class Proj, std::size_t... Nth, std::size_t... Step>
  requires by_several<Comp, Key> && requires { typename part_projection<Proj, 0>; }
struct planner<Comp, Key, Proj, std::index_sequence<Nth...>, Step...> {
  template <std::size_t Which, class Part = part_t<Key, Which>>
  using plan_of_part = plan_for<own_order<Comp, Part, falling<Comp, Key> != is_reversed<Key>>, Part,
                                part_projection<Proj, Which>, Step..., Which>;
  using type = decltype((plan_of_part<Nth>{} + ...));
};

// A strict weak order for certain, which never throws.
template <class Comp, class Key>
concept known_order = plan_for<Comp, Key>::none_opaque;

} // namespace foldsort::detail
