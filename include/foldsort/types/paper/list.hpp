// The lists between steps: a Hana Sequence of stateless elements that, unlike a tuple, has no
// members to instantiate, and that a function can take apart by pattern, as Haskell does.
#pragma once

#include <foldsort/types/detail/constant.hpp>
#include <foldsort/types/detail/pack.hpp>

#include <boost/hana/at.hpp>
#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/bool.hpp>
#include <boost/hana/concat.hpp>
#include <boost/hana/concept/sequence.hpp>
#include <boost/hana/core/make.hpp>
#include <boost/hana/drop_front.hpp>
#include <boost/hana/integral_constant.hpp>
#include <boost/hana/is_empty.hpp>
#include <boost/hana/length.hpp>
#include <boost/hana/tuple.hpp>
#include <boost/hana/unpack.hpp>

#include <cstddef>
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

struct list_tag {};

template <class... Xs>
struct list {
  using hana_tag = list_tag;
  static constexpr std::size_t size = sizeof...(Xs);
};

template <class X, class... Xs>
constexpr list<X, Xs...> cons(X, list<Xs...>) {
  return {};
}

// An element has no storage of its own, so a reference to one refers to this.
template <class X>
inline constexpr X instance{};

// Each operation is given to Hana under the name `apply`.
struct make_list {
  template <class... Xs>
  static constexpr list<Xs...> apply(const Xs&...) {
    return {};
  }
};

struct unpack_list {
  template <class... Xs, class Function>
  static constexpr decltype(auto) apply(list<Xs...>, Function&& function) {
    return static_cast<Function&&>(function)(instance<Xs>...);
  }
};

struct list_at {
  template <class... Xs, class N>
  static constexpr at_t<pack<Xs...>, N::value> apply(list<Xs...>, N) {
    return {};
  }
};

struct drop_from_list {
  template <class... Xs, class N>
  static constexpr auto apply(list<Xs...>, N) {
    constexpr std::size_t kept = N::value < sizeof...(Xs) ? sizeof...(Xs) - N::value : 0;
    return slice_t<list, pack<Xs...>, N::value, kept>{};
  }
};

struct list_is_empty {
  static constexpr auto apply(auto xs) { return hana::bool_c < xs.size == 0 > ; }
};

struct concat_lists {
  template <class... Xs, class... Ys>
  static constexpr list<Xs..., Ys...> apply(list<Xs...>, list<Ys...>) {
    return {};
  }
};

} // namespace foldsort::types::detail

namespace boost::hana {

template <>
struct Sequence<foldsort::types::detail::list_tag> : true_ {};
template <>
struct make_impl<foldsort::types::detail::list_tag> : foldsort::types::detail::make_list {};
template <>
struct unpack_impl<foldsort::types::detail::list_tag> : foldsort::types::detail::unpack_list {};
template <>
struct at_impl<foldsort::types::detail::list_tag> : foldsort::types::detail::list_at {};
template <>
struct drop_front_impl<foldsort::types::detail::list_tag>
    : foldsort::types::detail::drop_from_list {};
template <>
struct is_empty_impl<foldsort::types::detail::list_tag> : foldsort::types::detail::list_is_empty {};
template <>
struct concat_impl<foldsort::types::detail::list_tag> : foldsort::types::detail::concat_lists {};

} // namespace boost::hana
