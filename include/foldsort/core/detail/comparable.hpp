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
concept texts = standard_text<A> && standard_text<B> && same_characters<A, B>;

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

// Such as a user's view and a std::string_view, between which there is no `<`.
template <class A, class B>
concept unrelated_strings =
    (resembles_standard_string<A> || resembles_standard_string<B>) && same_characters<A, B> &&
    neither_has_sort_key<A, B> && !texts<A, B> && !has_less<A, B>;

template <class A, class B>
concept numbers = has_less<A, B> && number<A> && number<B>;

template <class A, class B>
concept mixed_signs =
    numbers<A, B> && integer<std::common_type_t<A, B>> &&
    !signed_integer<std::common_type_t<A, B>> && (signed_integer<A> != signed_integer<B>);

template <class A, class B>
concept floats = numbers<A, B> && std::is_floating_point_v<std::common_type_t<A, B>>;

// Whether Order can compare an A and a B through a sort key: that of the type which both convert
// to, as seconds do to milliseconds; or else one that is text, with other text.
template <class Order, class A, class B, class Common = std::common_type_t<A, B>>
concept share_a_sort_key =
    std::is_invocable_v<Order, const sort_key_t<Common>&, const sort_key_t<Common>&>;

template <class Order, class A, class B>
concept comparable_by_sort_keys = !neither_has_sort_key<A, B> && (requires {
  requires share_a_sort_key<Order, const A, const B>;
} || (texts<last_sort_key_t<A>, last_sort_key_t<B>> && has_sort_key<A> != has_sort_key<B>));

// Compares a sort key that is text with other text.
template <class Order, class A, class B>
constexpr bool text_and_sort_key_less(const A& a, const B& b) {
  if constexpr (has_sort_key<A>) {
    return Order{}(sort_key<A>{}(a), b);
  } else {
    return Order{}(a, sort_key<B>{}(b));
  }
}

template <class Order, class A, class B>
constexpr bool sort_keys_less(const A& a, const B& b) {
  if constexpr (requires { requires share_a_sort_key<Order, const A, const B>; }) {
    if constexpr ((std::is_array_v<A> || std::is_array_v<B>) &&
                  texts<last_sort_key_t<A>, last_sort_key_t<B>>) {
      // To convert such an array would read beyond it.
      if (detail::lacks_terminator(a) || detail::lacks_terminator(b))
        return detail::text_and_sort_key_less<Order>(a, b);
    }
    using Common = std::common_type_t<const A, const B>;
    return Order{}(sort_key<Common>{}(static_cast<const Common&>(a)),
                   sort_key<Common>{}(static_cast<const Common&>(b)));
  } else {
    return detail::text_and_sort_key_less<Order>(a, b);
  }
}

} // namespace foldsort::detail
