// Sorts the arguments of a class template by a key.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/types/constant.hpp>
#include <foldsort/types/pack.hpp>
#include <foldsort/types/pairwise_sort.hpp>
#include <foldsort/types/value_sort.hpp>

#include <boost/hana/fwd/greater.hpp>
#include <boost/hana/fwd/less.hpp>
#include <boost/hana/type.hpp>

#include <array>
#include <type_traits>
#include <utility>

namespace foldsort::types {
namespace detail {

template <auto Key, class T>
using key_t = std::remove_cvref_t<decltype(Key(hana::type_c<T>))>;

template <auto Key, class T>
concept has_key = !std::is_void_v<key_t<Key, T>>;

template <auto Key, auto Comp, class A, class B>
concept comparison_is_constant = requires {
  typename std::bool_constant<static_cast<bool>(Comp(Key(hana::type_c<A>), Key(hana::type_c<B>)))>;
};

// The definition of the order: Comp(Key(type_c<A>), Key(type_c<B>)).
template <auto Key, auto Comp, class A, class B>
struct key_verdict : predicate_verdict<const decltype(Comp)&, key_t<Key, A>, key_t<Key, B>> {};

template <auto Key, auto Comp, class A, class B>
  requires comparison_is_constant<Key, Comp, A, B>
struct key_verdict<Key, Comp, A, B>
    : std::bool_constant<static_cast<bool>(Comp(Key(hana::type_c<A>), Key(hana::type_c<B>)))> {};

template <auto Key, auto Comp>
struct key_order {
  template <class A, class B>
  using verdict = typename key_verdict<Key, Comp, A, B>::type;
};

template <auto Key, class... Ts>
struct computed_keys {
  using key = typename shared<key_t<Key, Ts>...>::type;
  using indices = std::index_sequence_for<Ts...>;

  static constexpr auto values() {
    return std::array<key, sizeof...(Ts)>{{Key(hana::type_c<Ts>)...}};
  }
};

// To sorted_t, any empty class with an integer or enumerator for its ::value is a constant.
template <class Key>
struct key_value : value_of<Key> {};

template <class Key>
  requires std::is_empty_v<Key> &&
           (std::is_integral_v<decltype(Key::value)> || std::is_enum_v<decltype(Key::value)>)
struct key_value<Key> : std::remove_cv<decltype(Key::value)> {};

template <class T, class... Candidates>
concept one_of = (std::is_same_v<std::remove_cv_t<T>, Candidates> || ...);

// These give the same answer for two constants as for their values. Another comparator might not
// even compile with the values.
template <class Comp>
concept ascending =
    one_of<Comp, foldsort::detail::less_fn, hana::less_t, std::less<>, std::ranges::less>;
template <class Comp>
concept descending = one_of<Comp, foldsort::detail::greater_fn, hana::greater_t, std::greater<>,
                            std::ranges::greater>;

template <auto Key, auto Comp, class... Ts>
concept keys_are_values_of_one_type =
    !std::is_void_v<typename computed_keys<Key, Ts...>::key> &&
    order_for<decltype(Comp), typename computed_keys<Key, Ts...>::key> &&
    all_true<comparison_is_constant<Key, Comp, Ts, Ts>...>::value;

// Returns a class whose `type` is the permutation, or `unknown`.
template <auto Key, auto Comp, class... Ts>
auto choose_sort(pack<Ts...>) {
  constexpr bool all_have_keys = all_true<has_key<Key, Ts>...>::value;
  static_assert(all_have_keys, "types::sorted_t: the key must accept hana::type_c<T> for each T in "
                               "the list; size and alignment need complete types");
  if constexpr (!all_have_keys || sizeof...(Ts) < 2) {
    return std::type_identity<std::index_sequence_for<Ts...>>{};
  } else {
    using value = typename shared<typename key_value<key_t<Key, Ts>>::type...>::type;
    using values = constant_keys<value, key_t<Key, Ts>...>;
    constexpr bool constants = !std::is_void_v<value>;
    if constexpr (constants && ascending<decltype(Comp)>) {
      return value_sort<values, foldsort::less>{};
    } else if constexpr (constants && descending<decltype(Comp)>) {
      return value_sort<values, foldsort::greater>{};
    } else if constexpr (keys_are_values_of_one_type<Key, Comp, Ts...>) {
      return value_sort<computed_keys<Key, Ts...>, Comp>{};
    } else {
      return pairwise_sort<key_order<Key, Comp>, Ts...>{};
    }
  }
}

template <class Pack, auto Key, auto Comp>
struct sort_by_key {
  using positions = typename decltype(detail::choose_sort<Key, Comp>(Pack{}))::type;
  static constexpr bool known = !std::is_same_v<positions, unknown>;
  static_assert(known, "types::sorted_t: the comparator's answer must be known at compile time; "
                       "comp(key(a), key(b)) must be a constant expression for any two types");
  using type = std::conditional_t<known, positions, std::index_sequence<>>;
};

} // namespace detail

/// The stable permutation that sorts `List` by `comp(key(type_c<A>), key(type_c<B>))`, as a
/// `std::index_sequence`: its i-th number is the position in `List` of the i-th type in order.
template <detail::type_list List, auto Key, auto Comp = foldsort::less>
using argsort_t = typename detail::sort_by_key<detail::elements_t<List>, Key, Comp>::type;

/// `List`, which is any `L<Ts...>`, with its types in the order of `argsort_t`. `Key` returns an
/// integral constant or a constexpr value; `Comp` is a strict weak order on what `Key` returns.
template <detail::type_list List, auto Key, auto Comp = foldsort::less>
using sorted_t = detail::pick_t<List, argsort_t<List, Key, Comp>>;

} // namespace foldsort::types
