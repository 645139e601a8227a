// Which comparators and keys a shortcut may stand in for.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/sort/constant/radix.hpp>
#include <foldsort/sort/constant/text.hpp>

#include <type_traits>
#include <utility>

namespace foldsort::detail::constant {

// Programs may specialise std::less for their own types, so its typed form counts for numbers only.
template <class Key>
using number_or_void = std::conditional_t<std::is_arithmetic_v<Key>, Key, void>;

template <class Comp, class Key>
concept ascending =
    one_of<Comp, less_fn, std::ranges::less, std::less<>, std::less<number_or_void<Key>>>;

template <class Comp, class Key>
concept descending = one_of<Comp, greater_fn, std::ranges::greater, std::greater<>,
                            std::greater<number_or_void<Key>>>;

template <class Comp, class Key>
concept natural = ascending<Comp, Key> || descending<Comp, Key>;

// The standard comparators leave NaN unordered and C strings to their addresses. A shortcut would
// then give another result at compile time than the merge does at run time.
template <class Comp, class Key>
concept agrees_with_ours = one_of<Comp, less_fn, greater_fn> || !is_exception<Key>;

template <class Comp, class Key>
concept by_radix = natural<Comp, Key> && rankable<Key> && agrees_with_ours<Comp, Key>;

template <class Comp, class Key>
concept by_text = natural<Comp, Key> && (is_string_view<Key> || narrow_c_string<Key>) &&
                  agrees_with_ours<Comp, Key>;

template <class Comp, class Key>
concept by_shortcut = by_radix<Comp, std::remove_cv_t<Key>> || by_text<Comp, std::remove_cv_t<Key>>;

// A pair or tuple whose members all have a shortcut is sorted by each in turn.
template <class Comp, class Key>
inline constexpr bool by_members = false;
template <class Comp, class... Members>
inline constexpr bool by_members<Comp, std::tuple<Members...>> =
    sizeof...(Members) != 0 && ((by_shortcut<Comp, Members> && !std::is_array_v<Members>) && ...);
template <class Comp, class A, class B>
inline constexpr bool by_members<Comp, std::pair<A, B>> = by_members<Comp, std::tuple<A, B>>;

} // namespace foldsort::detail::constant
