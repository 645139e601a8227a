// Which rule of `foldsort::less` applies to two types. Each concept picks one of its overloads.
#pragma once

#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/sort_key.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

struct less_fn;

// Whether `less` has a rule for T, or for a member of it, that overrules `<`. On two C strings, for
// example, `<` would compare addresses.
template <class T>
inline constexpr bool has_special_order =
    c_string<T> || text_by_conversion<T> || std::is_floating_point_v<T> || std::is_array_v<T>;
template <class T>
concept needs_our_order = has_sort_key<T> || has_special_order<T>;

template <class... Ts>
inline constexpr bool has_special_order<std::tuple<Ts...>> =
    (needs_our_order<std::remove_cvref_t<Ts>> || ...);
template <class A, class B>
inline constexpr bool has_special_order<std::pair<A, B>> = has_special_order<std::tuple<A, B>>;
template <class T, std::size_t N>
inline constexpr bool has_special_order<std::array<T, N>> = needs_our_order<std::remove_cv_t<T>>;

// The length of a std::array, or of a C array that is no text; or else zero.
template <class T>
inline constexpr std::size_t element_count = c_string<T> ? 0 : std::extent_v<T>;
template <class T, std::size_t N>
inline constexpr std::size_t element_count<std::array<T, N>> = N;

// A sort key overrules every other rule.
template <class A, class B>
concept neither_has_sort_key = !has_sort_key<A> && !has_sort_key<B>;

template <class A, class B>
concept same_characters = std::is_same_v<character_of<A>, character_of<B>>;

template <class A, class B>
concept texts = any_text<A> && any_text<B> && same_characters<A, B>;

// C strings, or classes that convert to them.
template <class T>
using c_character = std::conditional_t<text_by_conversion<T>, char, pointee<T>>;
template <class A, class B>
concept c_strings =
    (c_string<A> || text_by_conversion<A>) && (c_string<B> || text_by_conversion<B>) &&
    std::is_same_v<c_character<A>, c_character<B>>;

// Such as two `pair<const char*, int>`, whose own `<` would compare addresses.
template <class A, class B>
concept special_tuples = is_tuple<A> && is_tuple<B> && part_count<A> == part_count<B> &&
                         has_special_order<A> && has_special_order<B> && neither_has_sort_key<A, B>;

template <class A, class B, class Indices = std::make_index_sequence<part_count<A>>>
inline constexpr bool parts_have_less = false;
template <class A, class B, std::size_t... Nth>
inline constexpr bool parts_have_less<A, B, std::index_sequence<Nth...>> =
    (std::is_invocable_v<less_fn, const part_t<A, Nth>&, const part_t<B, Nth>&> && ...);

// Such as two `int[3]`, or two `array<float, 3>`.
template <class A, class B>
concept special_arrays =
    element_count<A> != 0 && element_count<A> == element_count<B> &&
    (has_special_order<A> || has_special_order<B>) && neither_has_sort_key<A, B>;

// `a < b` will do. On two arrays it would compare addresses, which nobody means.
template <class A, class B>
concept has_less =
    neither_has_sort_key<A, B> && !texts<A, B> && !c_strings<A, B> && !special_tuples<A, B> &&
    !special_arrays<A, B> && !(std::is_array_v<A> && std::is_array_v<B>) &&
    requires(const A& a, const B& b) { static_cast<bool>(a < b); };

template <class A, class B>
concept numbers = has_less<A, B> && number<A> && number<B>;

template <class A, class B>
concept mixed_signs =
    numbers<A, B> && integer<std::common_type_t<A, B>> &&
    !signed_integer<std::common_type_t<A, B>> && (signed_integer<A> != signed_integer<B>);

template <class A, class B>
concept floats = numbers<A, B> && std::is_floating_point_v<std::common_type_t<A, B>>;

} // namespace foldsort::detail
