// The orders that the library can see through: which comparators, on which keys.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/core/order.hpp>

#include <type_traits>
#include <utility>

namespace foldsort::detail {

struct case_insensitive_less_fn;

// Programs may specialise std::less for their own types, so its typed form counts for numbers only.
template <class Key>
using number_or_void = std::conditional_t<std::is_arithmetic_v<Key>, Key, void>;

template <class Comp, class Key>
concept rising =
    one_of<Comp, less_fn, std::ranges::less, std::less<>, std::less<number_or_void<Key>>>;

template <class Comp, class Key>
concept falling = one_of<Comp, greater_fn, std::ranges::greater, std::greater<>,
                         std::greater<number_or_void<Key>>>;

// The standard comparators leave NaN unordered and C strings to their addresses. A shortcut would
// then give another result at compile time than the merge does at run time.
template <class Comp, class Key>
concept natural = (rising<Comp, Key> || falling<Comp, Key>) &&
                  (one_of<Comp, less_fn, greater_fn> || !is_exception<Key>);

template <class Comp>
concept folds_case = one_of<Comp, case_insensitive_less_fn>;

template <class Comp, class Key>
concept by_rank = natural<Comp, Key> && rankable<Key>;

template <class Comp, class Key>
concept by_text =
    (natural<Comp, Key> || folds_case<Comp>) && (is_string_view<Key> || narrow_c_string<Key>);

// Whether all that `less` compares in a Key is numbers and text.
template <class Key>
inline constexpr bool is_plain_key = rankable<Key> || is_string_view<Key> || narrow_c_string<Key>;
template <class... Parts>
inline constexpr bool is_plain_key<std::tuple<Parts...>> =
    sizeof...(Parts) != 0 && (is_plain_key<std::remove_cvref_t<Parts>> && ...);
template <class A, class B>
inline constexpr bool is_plain_key<std::pair<A, B>> = is_plain_key<std::tuple<A, B>>;
template <class... Parts>
inline constexpr bool is_plain_key<composite_key<Parts...>> = is_plain_key<std::tuple<Parts...>>;
template <class Key>
inline constexpr bool is_plain_key<reversed_key<Key>> = is_plain_key<std::remove_cvref_t<Key>>;

// A strict weak order for certain, which never throws.
template <class Comp, class Key>
concept known_order = (natural<Comp, Key> || folds_case<Comp>) && is_plain_key<Key>;

template <class Key>
inline constexpr bool is_tuple = false;
template <class... Parts>
inline constexpr bool is_tuple<std::tuple<Parts...>> = sizeof...(Parts) != 0;
template <class A, class B>
inline constexpr bool is_tuple<std::pair<A, B>> = true;

// Whether the built-in `<` would compare addresses somewhere in a Key.
template <class Key>
inline constexpr bool decays_to_address = std::is_array_v<Key> || text_by_conversion<Key>;
template <class... Parts>
inline constexpr bool decays_to_address<std::tuple<Parts...>> =
    (decays_to_address<std::remove_cvref_t<Parts>> || ...);
template <class A, class B>
inline constexpr bool decays_to_address<std::pair<A, B>> = decays_to_address<std::tuple<A, B>>;

template <class Comp, class Key>
concept by_address =
    decays_to_address<Key> &&
    one_of<Comp, std::less<>, std::greater<>, std::less_equal<>, std::greater_equal<>,
           std::ranges::less, std::ranges::greater, std::less<const char*>,
           std::greater<const char*>, std::less<Key>, std::greater<Key>>;

} // namespace foldsort::detail
