// Values that live in a type, and so can be read even from a run-time object.
#pragma once

#include <foldsort/types/pack.hpp>

#include <boost/hana/integral_constant.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

namespace foldsort::types::detail {

namespace hana = boost::hana;

template <class Predicate, class A, class B>
using answer_t =
    std::remove_cvref_t<decltype(std::declval<Predicate>()(std::declval<A>(), std::declval<B>()))>;

// Whether the answer is hana::bool_c, std::true_type or the like.
template <class Predicate, class A, class B>
concept answers_in_a_type =
    requires { typename std::bool_constant<static_cast<bool>(answer_t<Predicate, A, B>::value)>; };

// Whether A goes before B: std::true_type, std::false_type, or else this.
struct unknown {};

template <class Predicate, class A, class B>
struct predicate_verdict : std::type_identity<unknown> {};

template <class Predicate, class A, class B>
  requires answers_in_a_type<Predicate, A, B>
struct predicate_verdict<Predicate, A, B>
    : std::bool_constant<static_cast<bool>(answer_t<Predicate, A, B>::value)> {};

// The type of Key::value, if Key is known to compare as that value does; or else void.
template <class Key>
struct value_of : std::type_identity<void> {};

template <std::integral T, T Value>
struct value_of<std::integral_constant<T, Value>> : std::type_identity<T> {};

template <std::integral T, T Value>
struct value_of<hana::integral_constant<T, Value>> : std::type_identity<T> {};

} // namespace foldsort::types::detail
