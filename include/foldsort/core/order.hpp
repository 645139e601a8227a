// The default order and its mirror.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/detail/text_order.hpp>
#include <foldsort/core/sort_key.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort {
namespace detail {

// The library's own orders. The second is public in table/, and sorts treat it as they do the
// first.
struct less_fn;
struct case_insensitive_less_fn;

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

// Each concept from here on picks one overload of `less`. A sort key overrules all the others.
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

// Such as a boost::string_view and a std::string_view, between which there is no `<`.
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
concept by_sort_keys = !neither_has_sort_key<A, B> && (requires {
  requires share_a_sort_key<Order, const A, const B>;
} || (texts<last_sort_key_t<A>, last_sort_key_t<B>> && has_sort_key<A> != has_sort_key<B>));

template <class Order, class A, class B>
constexpr bool sort_keys_less(const A& a, const B& b) {
  if constexpr (requires { requires share_a_sort_key<Order, const A, const B>; }) {
    using Common = std::common_type_t<const A, const B>;
    return Order{}(sort_key<Common>{}(static_cast<const Common&>(a)),
                   sort_key<Common>{}(static_cast<const Common&>(b)));
  } else if constexpr (has_sort_key<A>) {
    return Order{}(sort_key<A>{}(a), b);
  } else {
    return Order{}(a, sort_key<B>{}(b));
  }
}

// Overloads, since Clang's evaluator would charge for each `if constexpr` of a chain.
struct less_fn {
  using is_transparent = void;

  template <class A, class B>
    requires has_less<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return static_cast<bool>(a < b);
  }

  template <class A, class B>
    requires by_sort_keys<less_fn, A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::sort_keys_less<less_fn>(a, b);
  }

  // A view's own `<` would read a null string, or past the end of a full array.
  template <class A, class B>
    requires(texts<A, B> && !c_strings<A, B>) || unrelated_strings<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::text_less<false>(a, b);
  }

  template <class A, class B>
    requires c_strings<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::c_string_less<c_character<A>>(a, length_limit<A>, b, length_limit<B>);
  }

#ifndef __NVCC__ // It would drop the memcmp in `compare` from a kernel.
  template <standard_string String>
  constexpr bool operator()(const String& a, const String& b) const {
    return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
               ? detail::letters_less<false>(a.data(), a.size(), b.data(), b.size())
               : a.compare(b) < 0;
  }
#endif

  // The conversions that `<` would make, spelt out so that they raise no warning.
  template <class A, class B>
    requires numbers<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return static_cast<std::common_type_t<A, B>>(a) < static_cast<std::common_type_t<A, B>>(b);
  }

  // By value: the built-in `<` would convert -1 to a huge unsigned number.
  template <class A, class B>
    requires mixed_signs<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    using Unsigned = std::common_type_t<A, B>;
    return a < A{} || (!(b < B{}) && static_cast<Unsigned>(a) < static_cast<Unsigned>(b));
  }

  template <class A, class B>
    requires floats<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return (*this)(static_cast<std::common_type_t<A, B>>(a),
                   static_cast<std::common_type_t<A, B>>(b));
  }

  // NaNs are set aside first, because GCC 11 will not evaluate `<` on one.
  FOLDSORT_DETAIL_BEGIN_NAN_TESTS
  template <class A, class B>
    requires floats<A, B> && std::is_same_v<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ? a == a && (b != b || a < b)
                                                   : detail::float_less_at_run_time(a, b);
  }
  FOLDSORT_DETAIL_END_NAN_TESTS

  template <class A, class B>
    requires special_tuples<A, B> && parts_have_less<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return from_part<0>(a, b);
  }

  template <class A, class B>
    requires special_arrays<A, B> &&
             std::is_invocable_v<less_fn, decltype(std::declval<const A&>()[0]),
                                 decltype(std::declval<const B&>()[0])>
  constexpr bool operator()(const A& a, const B& b) const {
    for (std::size_t i = 0; i != element_count<A>; ++i) {
      if ((*this)(a[i], b[i])) return true;
      if ((*this)(b[i], a[i])) return false;
    }
    return false;
  }

private:
  template <std::size_t Nth, class A, class B>
  constexpr bool from_part(const A& a, const B& b) const {
    using std::get;
    if constexpr (Nth + 1 == part_count<A>) {
      return (*this)(get<Nth>(a), get<Nth>(b));
    } else {
      return (*this)(get<Nth>(a), get<Nth>(b)) ||
             (!(*this)(get<Nth>(b), get<Nth>(a)) && from_part<Nth + 1>(a, b));
    }
  }
};

template <class Order>
struct mirrored {
  using is_transparent = void;

  template <class A, class B>
    requires std::is_invocable_v<Order, const B&, const A&>
  constexpr bool operator()(const A& a, const B& b) const {
    return Order{}(b, a);
  }
};

using greater_fn = mirrored<less_fn>;

} // namespace detail

/// The default order: `a < b`, with these exceptions. A type that has a `sort_key` is ordered as
/// that. C strings compare as text, by unsigned byte and with null first. Other C arrays compare by
/// their elements. All NaNs tie, and come last. The exceptions also hold inside a `std::pair`,
/// `tuple` or `array`.
inline constexpr detail::less_fn less{};

/// The default order, reversed: `greater(a, b)` is `foldsort::less(b, a)`.
inline constexpr detail::greater_fn greater{};

} // namespace foldsort
