// Takes a user's list apart, and puts one of the same kind together. The elements of a list of
// values, such as std::integer_sequence, are the constant types that stand for them.
#pragma once

#include <foldsort/types/detail/pack.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::types::detail {

template <auto Value>
using constant_t = std::integral_constant<std::remove_const_t<decltype(Value)>, Value>;

template <class List>
struct value_list_traits {};

template <template <auto...> class List, auto... Values>
struct value_list_traits<List<Values...>> {
  using elements = pack<constant_t<Values>...>;
  template <class... Constants>
  using of = List<Constants::value...>;
};

template <template <class T, T...> class List, class T, T... Values>
struct value_list_traits<List<T, Values...>> {
  using elements = pack<std::integral_constant<T, Values>...>;
  template <class... Constants>
  using of = List<T, Constants::value...>;
};

// An L<T> may match both kinds, and is then a list of types.
template <class List>
struct list_traits : value_list_traits<List> {};

template <template <class...> class List, class... Ts>
struct list_traits<List<Ts...>> {
  using elements = pack<Ts...>;
  template <class... Us>
  using of = List<Us...>;
};

template <class List>
using traits_of = list_traits<std::remove_cv_t<List>>;

template <class List>
using elements_t = typename traits_of<List>::elements;

template <class List>
concept any_list = requires { typename elements_t<List>; };

template <class List>
concept value_list =
    any_list<List> && std::is_base_of_v<value_list_traits<std::remove_cv_t<List>>, traits_of<List>>;

template <class List, class Pack, class Positions>
struct pick;

template <class List, class Pack, std::size_t... Nth>
struct pick<List, Pack, std::index_sequence<Nth...>> {
  using type = typename traits_of<List>::template of<at_t<Pack, Nth>...>;
};

// A list of the same kind as List, holding the elements of Pack at Positions.
template <class List, class Positions, class Pack = elements_t<List>>
using pick_t = typename pick<List, Pack, Positions>::type;

} // namespace foldsort::types::detail
