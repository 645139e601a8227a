// Values that live in a type, and so can be read even from a run-time object.
#pragma once

#include <foldsort/types/detail/hana.hpp>

#include <concepts>
#include <type_traits>

namespace foldsort::types::detail {

struct unknown {};

// Asked once for each comparison, so it does without std::declval, and the fallback is no template.
template <class Predicate, class A, class B>
auto ask(Predicate (*predicate)(), A (*a)(), B (*b)()) -> std::bool_constant<
    static_cast<bool>(std::remove_cvref_t<decltype(predicate()(a(), b()))>::value)>;

unknown ask(...);

// The predicate's answer, as std::true_type or std::false_type, if it is hana::bool_c or the like;
// or else `unknown`.
template <class Predicate, class A, class B>
using verdict_t =
    decltype(detail::ask(static_cast<Predicate && (*)()>(nullptr), static_cast<A && (*)()>(nullptr),
                         static_cast<B && (*)()>(nullptr)));

// The type of Key::value, if Key is known to compare as that value does; or else void.
template <class Key>
struct value_of : std::type_identity<void> {};

template <std::integral T, T Value>
struct value_of<std::integral_constant<T, Value>> : std::type_identity<T> {};

template <std::integral T, T Value>
struct value_of<hana::integral_constant<T, Value>> : std::type_identity<T> {};

} // namespace foldsort::types::detail
