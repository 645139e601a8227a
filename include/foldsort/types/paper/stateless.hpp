// Objects whose type says everything about them.
#pragma once

#include <foldsort/types/detail/constant.hpp>
#include <foldsort/types/detail/pack.hpp>

#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/tuple.hpp>

#include <type_traits>

namespace foldsort::types::detail {

template <class T>
struct is_stateless : std::bool_constant<std::is_empty_v<T> && std::is_default_constructible_v<T>> {
};

template <class... Ts>
struct is_stateless<hana::tuple<Ts...>> : all_true<is_stateless<Ts>::value...> {};

template <class... Ts>
struct is_stateless<hana::basic_tuple<Ts...>> : all_true<is_stateless<Ts>::value...> {};

// A type, a constant, a tree, or a tuple of such: `T{}` is as good as any other T.
template <class T>
concept stateless = is_stateless<T>::value;

} // namespace foldsort::types::detail
