// What an order is made of. Its *plan* is a flat list of *columns*, the first most significant.
// Each has a path from the key to its value, an order, and a kind that says what we know of it. An
// order *rises* like `less`, or *falls* like `greater`.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/core/sort_key.hpp>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// The width of a column that is no number: more bits than any rank has.
inline constexpr std::size_t too_wide_for_a_rank = 65;

template <class Order, class Value, std::size_t... Step>
struct column {
  using order = Order;
  using value = Value;
  using path = part_path<Step...>;
  static constexpr key_kind kind = kind_of<Order, Value>;
  static constexpr bool falls = falling<Order, Value>;
  static constexpr std::size_t bits = ordered_as_number<Order, compared_as<Order, Value>>
                                          ? 8 * sizeof(compared_as<Order, Value>)
                                          : too_wide_for_a_rank;
  // What turns the rank of a value into its rank in this direction, by exclusive or.
  static constexpr std::uint64_t flip = falls && bits <= 64 ? UINT64_MAX >> ((64 - bits) % 64) : 0;
};

template <class... Columns>
struct plan {
  static constexpr std::size_t size = sizeof...(Columns);
  static constexpr std::size_t bits = (0 + ... + Columns::bits);
  static constexpr bool all_numbers = ((Columns::kind == key_kind::number) && ...);
};

template <class... A, class... B>
plan<A..., B...> operator+(plan<A...>, plan<B...>);

// How a standard pair or tuple compares its members. So inside a tuple an enum's own `operator<` is
// ignored, and its values are compared.
struct three_way_less {
  using is_transparent = void;

  template <class A, class B>
  constexpr auto operator()(const A& a, const B& b) const -> decltype((a <=> b) < 0) {
    return (a <=> b) < 0; // NOLINT(modernize-use-nullptr): it takes the 0 for a pointer.
  }
};

template <class Key, class Part>
concept compared_three_way =
    is_tuple<Key> && !has_special_order<Key> && kind_of<less_fn, Part> == key_kind::opaque &&
    std::three_way_comparable<Part>;

// The order that Comp gives to one Part of a Key. It falls if either Comp or `descending` reverses
// it, but not if both do.
template <class Comp, class Key, class Part, bool Falls = falling<Comp, Key> != is_reversed<Key>>
using order_of_part =
    std::conditional_t<compared_three_way<Key, Part>, direction<Falls, three_way_less>,
                       own_order<Comp, Part, Falls>>;

template <class Comp, class Key, std::size_t Nth>
using nth_order = order_of_part<Comp, Key, part_t<Key, Nth>>;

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

// A key is split as far as its projection can be. A tuple that a function of the user's returns
// stays one column, since to read it part by part would be to call that function again and again.
template <class Comp, class Key, class Proj, std::size_t... Nth, std::size_t... Step>
  requires ordered_by_parts<Comp, Key> && requires { typename part_projection<Proj, 0>; }
struct planner<Comp, Key, Proj, std::index_sequence<Nth...>, Step...> {
  template <std::size_t Which, class Part = part_t<Key, Which>>
  using plan_of_part =
      plan_for<order_of_part<Comp, Key, Part>, Part, part_projection<Proj, Which>, Step..., Which>;
  using type = decltype((plan_of_part<Nth>{} + ...));
};

template <class... Columns>
consteval bool has_opaque_column(plan<Columns...>);

template <class Column>
consteval bool is_opaque() {
  if constexpr (Column::kind == key_kind::sort_key) {
    using Order = typename Column::order;
    return detail::has_opaque_column(plan_for<Order, sort_key_t<typename Column::value>>{});
  } else {
    return Column::kind == key_kind::opaque;
  }
}

template <class... Columns>
consteval bool has_opaque_column(plan<Columns...>) {
  return (detail::is_opaque<Columns>() || ...);
}

// Whether the library itself compares every column, so that it is sure to be a strict weak order.
template <class Comp, class Key>
concept known_order = !detail::has_opaque_column(plan_for<Comp, Key>{});

} // namespace foldsort::detail
