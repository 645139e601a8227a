// Lists of values, such as std::integer_sequence, as lists of constant types and back.
#pragma once

#include <foldsort/types/detail/constant.hpp>
#include <foldsort/types/detail/pack.hpp>

#include <boost/hana/type.hpp>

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
  using constants = pack<constant_t<Values>...>;
  template <class... Constants>
  using of = List<Constants::value...>;
};

template <template <class T, T...> class List, class T, T... Values>
struct typed_value_list {
  using constants = pack<std::integral_constant<T, Values>...>;
  template <class... Constants>
  using of = List<T, Constants::value...>;
};

template <template <class T, T...> class List, class T, T... Values>
struct value_list_traits<List<T, Values...>> : typed_value_list<List, T, Values...> {};

template <class List>
using constants_t = typename value_list_traits<std::remove_cv_t<List>>::constants;

template <class List>
concept value_list = !type_list<List> && requires { typename constants_t<List>; };

template <class List>
concept any_list = type_list<List> || value_list<List>;

// The list of the same kind as List that holds the values of some constants.
template <class List, class Constants>
struct with_values;
template <class List, class... Constants>
struct with_values<List, pack<Constants...>> {
  using type = typename value_list_traits<std::remove_cv_t<List>>::template of<Constants...>;
};

// The default key.
struct itself {
  template <class T>
  constexpr T operator()(T value) const {
    return value;
  }
};

// A key of values, as a key of the constants that stand for them.
template <auto Key>
struct key_of_value {
  template <class Constant>
  constexpr auto operator()(hana::basic_type<Constant>) const -> decltype(Key(Constant::value)) {
    return Key(Constant::value);
  }
};

} // namespace foldsort::types::detail
