// Chooses the cheapest way to sort a pack by a key and a comparator.
#pragma once

#include <foldsort/core/by.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/types/detail/constant.hpp>
#include <foldsort/types/detail/pack.hpp>
#include <foldsort/types/keys.hpp>
#include <foldsort/types/practical/pairwise_sort.hpp>
#include <foldsort/types/practical/value_sort.hpp>

#include <boost/hana/fwd/greater.hpp>
#include <boost/hana/fwd/less.hpp>
#include <boost/hana/type.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::types::detail {

// The `&&` rules out a key that returns void.
template <auto Key, class T>
using key_t = std::remove_cvref_t<decltype(Key(hana::type_c<T>))&&>;

template <auto Key, class... Ts>
concept accepts_all = requires { typename pack<key_t<Key, Ts>...>; };

template <auto Key, auto Comp, class A, class B>
concept comparison_is_constant = requires {
  typename std::bool_constant<static_cast<bool>(Comp(Key(hana::type_c<A>), Key(hana::type_c<B>)))>;
};

// The definition of the order: Comp(Key(type_c<A>), Key(type_c<B>)).
template <auto Key, auto Comp, class A, class B>
struct key_verdict
    : std::type_identity<verdict_t<const decltype(Comp)&, key_t<Key, A>, key_t<Key, B>>> {};

template <auto Key, auto Comp, class A, class B>
  requires comparison_is_constant<Key, Comp, A, B>
struct key_verdict<Key, Comp, A, B>
    : std::bool_constant<static_cast<bool>(Comp(Key(hana::type_c<A>), Key(hana::type_c<B>)))> {};

template <auto Key, auto Comp>
struct key_order {
  template <class A, class B>
  using verdict = typename key_verdict<Key, Comp, A, B>::type;
};

template <class Value, auto Key, class... Ts>
struct computed_keys {
  static constexpr std::array<Value, sizeof...(Ts)> values() {
    return {{Key(hana::type_c<Ts>)...}};
  }
};

template <std::size_t... Number>
struct numbers {
  static constexpr std::array<std::size_t, sizeof...(Number)> values() { return {Number...}; }
};

// To sorted_t, an empty class with an integer or enumerator for its ::value is a constant, unless
// it has an order of its own.
template <class Key>
concept has_own_order = requires(const Key& key) { key.operator<(key); } ||
                        requires(const Key& key) { key.operator<=>(key); } ||
                        requires(const Key& key) { operator<(key, key); } ||
                        requires(const Key& key) { operator<=>(key, key); };

template <class Key>
struct key_value : value_of<Key> {};

template <class Key>
  requires std::is_empty_v<Key> && (!has_own_order<Key>) &&
           (std::is_integral_v<decltype(Key::value)> || std::is_enum_v<decltype(Key::value)>)
struct key_value<Key> : std::remove_cv<decltype(Key::value)> {};

using foldsort::detail::one_of;

// These give the same answer for two constants as for their values. Another comparator might not
// even compile with the values.
template <class Comp>
concept ascending =
    one_of<Comp, foldsort::detail::less_fn, hana::less_t, std::less<>, std::ranges::less>;
template <class Comp>
concept descending = one_of<Comp, foldsort::detail::greater_fn, hana::greater_t, std::greater<>,
                            std::ranges::greater>;

template <class Comp>
concept standard_order = ascending<Comp> || descending<Comp>;

template <class Keys, class Comp>
using standard_sort =
    value_sort<Keys, std::conditional_t<ascending<Comp>, foldsort::detail::less_fn,
                                        foldsort::detail::greater_fn>{}>;

template <class Value, auto Key, auto Comp, class... Ts>
concept sortable_values =
    !std::is_void_v<Value> && !std::is_array_v<Value> && order_for<decltype(Comp), Value> &&
    all_true<comparison_is_constant<Key, Comp, Ts, Ts>...>::value;

template <class Key, class Comp, class... Ts>
concept sortable_by_layout = one_of<Key, hana::sizeof_t, size_fn, hana::alignof_t, alignment_fn> &&
                             standard_order<Comp> && requires { typename numbers<sizeof(Ts)...>; };

// The `choose` functions return a class whose `type` is the permutation, or `unknown`.
template <auto Key, auto Comp, class... Ts, class... Keys>
auto choose_by_keys(pack<Ts...>, pack<Keys...>) {
  using constant = typename shared<typename key_value<Keys>::type...>::type;
  using value = typename shared<Keys...>::type;
  if constexpr (standard_order<decltype(Comp)> && !std::is_void_v<constant>) {
    return standard_sort<constant_keys<constant, Keys...>, decltype(Comp)>{};
  } else if constexpr (sortable_values<value, Key, Comp, Ts...>) {
    return value_sort<computed_keys<value, Key, Ts...>, Comp>{};
  } else {
    return pairwise_sort<key_order<Key, Comp>, Ts...>{};
  }
}

// `by(size, name)` makes a key of constants, whose type differs for each T. This gives the same key
// with the constants' values, which has one type for all.
template <class Part>
constexpr auto with_values(const Part& part) {
  if constexpr (std::is_void_v<typename key_value<Part>::type>) {
    return part;
  } else {
    return typename key_value<Part>::type(Part::value);
  }
}

template <bool Falls, class... Parts>
constexpr auto with_values(const foldsort::detail::composite_key<Falls, Parts...>& key) {
  return [&]<std::size_t... Nth>(std::index_sequence<Nth...>) {
    return foldsort::detail::composite_key<Falls, decltype(detail::with_values(
                                                      foldsort::detail::value_in<Nth>(key)))...>{
        {{detail::with_values(foldsort::detail::value_in<Nth>(key))}...}};
  }(std::index_sequence_for<Parts...>{});
}

template <auto By>
struct values_of_parts {
  template <class T>
    requires std::is_invocable_v<decltype(By), const T&>
  constexpr auto operator()(const T& type) const {
    return detail::with_values(By(type));
  }
};

template <class Key>
inline constexpr bool has_several_keys = false;
template <bool Falls, class Indices, class... Projs>
inline constexpr bool has_several_keys<foldsort::detail::by_parts<Falls, Indices, Projs...>> = true;

// Size and alignment are read directly: to pass each through Hana would double the cost of a sort.
template <auto Key, auto Comp, class... Ts>
auto choose_sort(pack<Ts...> list) {
  using key = decltype(Key);
  using comp = decltype(Comp);
  if constexpr (one_of<key, hana::sizeof_t, size_fn> && sortable_by_layout<key, comp, Ts...>) {
    return standard_sort<numbers<sizeof(Ts)...>, comp>{};
  } else if constexpr (sortable_by_layout<key, comp, Ts...>) {
    return standard_sort<numbers<alignof(Ts)...>, comp>{};
  } else if constexpr (has_several_keys<std::remove_const_t<key>>) {
    return detail::choose_sort<values_of_parts<Key>{}, Comp>(list);
  } else if constexpr (accepts_all<Key, Ts...>) {
    return detail::choose_by_keys<Key, Comp>(list, pack<key_t<Key, Ts>...>{});
  } else {
    static_assert(sizeof...(Ts) == 0,
                  "types::sorted_t: the key must accept hana::type_c<T> for each T in "
                  "the list; size and alignment need complete types");
    return std::type_identity<std::index_sequence_for<Ts...>>{};
  }
}

} // namespace foldsort::types::detail
