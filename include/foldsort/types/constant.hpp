// Values that live in a type, and so can be read even from a run-time object.
#pragma once

#include <foldsort/types/pack.hpp>

#include <boost/hana/integral_constant.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

namespace foldsort::types::detail {

namespace hana = boost::hana;

struct unknown {};

template <class Predicate, class A, class B>
auto ask(int)
    -> std::bool_constant<static_cast<bool>(std::remove_cvref_t<decltype(std::declval<Predicate>()(
                                                std::declval<A>(), std::declval<B>()))>::value)>;

template <class Predicate, class A, class B>
unknown ask(long);

// The predicate's answer, as std::true_type or std::false_type, if it is hana::bool_c or the like;
// or else `unknown`.
template <class Predicate, class A, class B>
using verdict_t = decltype(detail::ask<Predicate, A, B>(0));

// The type of Key::value, if Key is known to compare as that value does; or else void.
template <class Key>
struct value_of : std::type_identity<void> {};

template <std::integral T, T Value>
struct value_of<std::integral_constant<T, Value>> : std::type_identity<T> {};

template <std::integral T, T Value>
struct value_of<hana::integral_constant<T, Value>> : std::type_identity<T> {};

} // namespace foldsort::types::detail
