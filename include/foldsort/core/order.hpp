// The default order and its mirror.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/measure.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/text.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility> // Declares std::tuple, for the sake of std::pair's constructors.

namespace foldsort {
namespace detail {

// Whether `<` is wrong for T, or for a member of a standard aggregate that T compares by.
template <class T>
inline constexpr bool is_exception =
    c_string<T> || text_by_conversion<T> || std::is_floating_point_v<T>;
template <class... Ts>
inline constexpr bool is_exception<std::tuple<Ts...>> =
    (is_exception<std::remove_cvref_t<Ts>> || ...);
template <class A, class B>
inline constexpr bool is_exception<std::pair<A, B>> = is_exception<std::tuple<A, B>>;
template <class T, std::size_t N>
inline constexpr bool is_exception<std::array<T, N>> = is_exception<std::remove_cv_t<T>>;

template <class A, class B>
concept c_strings = c_string<A> && c_string<B> && std::is_same_v<character_of<A>, character_of<B>>;

template <class A, class B>
concept converted_texts =
    (text_by_conversion<A> && (text_by_conversion<B> || narrow_c_string<B>)) ||
    (narrow_c_string<A> && text_by_conversion<B>);

// On two arrays `<` compares addresses, which nobody means.
template <class A, class B>
concept has_less =
    !c_strings<A, B> && !converted_texts<A, B> && !(std::is_array_v<A> && std::is_array_v<B>) &&
    requires(const A& a, const B& b) { static_cast<bool>(a < b); };

template <class A, class B>
concept numbers = has_less<A, B> && number<A> && number<B>;

template <class A, class B>
concept mixed_signs =
    numbers<A, B> && integer<std::common_type_t<A, B>> &&
    !signed_integer<std::common_type_t<A, B>> && (signed_integer<A> != signed_integer<B>);

template <class A, class B>
concept floats = numbers<A, B> && std::is_floating_point_v<std::common_type_t<A, B>>;

template <class A, class B>
concept string_views = has_less<A, B> && std::is_same_v<A, B> && is_string_view<A>;

template <class A, class B>
concept string_and_view = has_less<A, B> && ((narrow_c_string<A> && is_string_view<B>) ||
                                             (is_string_view<A> && narrow_c_string<B>));

template <class A, class B>
concept hold_exceptions =
    has_less<A, B> && std::is_class_v<A> && std::is_class_v<B> && is_exception<A> &&
    is_exception<B> && !text_by_conversion<A> && !text_by_conversion<B>;

// Overloads, since Clang's evaluator would charge for each `if constexpr` of a chain.
struct less_fn {
  using is_transparent = void;

  template <class A, class B>
    requires has_less<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return static_cast<bool>(a < b);
  }

  template <class A, class B>
    requires c_strings<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::c_string_less<character_of<A>>(a, length_limit<A>, b, length_limit<B>);
  }

  template <class A, class B>
    requires converted_texts<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::c_string_less<char>(a, length_limit<A>, b, length_limit<B>);
  }

  // The view's own `<` would read a null string, or past the end of a full array.
  template <class A, class B>
    requires string_and_view<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    if constexpr (std::is_pointer_v<A>)
      if (FOLDSORT_DETAIL_IS_NULL(a)) return true;
    if constexpr (std::is_pointer_v<B>)
      if (FOLDSORT_DETAIL_IS_NULL(b)) return false;
    using View = std::conditional_t<is_string_view<A>, A, B>;
    const text x = detail::letters_of(a), y = detail::letters_of(b);
    return (*this)(View(x.data, x.size), View(y.data, y.size));
  }

  // The conversions that `<` would make, spelt out so that they raise no warning.
  template <class A, class B>
    requires numbers<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return static_cast<std::common_type_t<A, B>>(a) < static_cast<std::common_type_t<A, B>>(b);
  }

  // Else a lookup by a std::size_t would take negative keys for huge ones.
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

  // GCC 11 will not evaluate an ordering of NaN.
  FOLDSORT_DETAIL_BEGIN_NAN_TESTS
  template <class A, class B>
    requires floats<A, B> && std::is_same_v<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ? a == a && (b != b || a < b)
                                                   : detail::float_less_at_run_time(a, b);
  }
  FOLDSORT_DETAIL_END_NAN_TESTS

  template <class A, class B>
    requires string_views<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
               ? detail::bytes_less(a.data(), a.size(), b.data(), b.size())
               : a < b;
  }

  template <class A, class B>
    requires hold_exceptions<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return by_members(a, b);
  }

private:
  template <std::size_t Nth = 0, class A, class B>
  constexpr bool by_members(const A& a, const B& b) const {
    using std::get;
    if constexpr (Nth + 1 == std::tuple_size<A>::value) {
      return (*this)(get<Nth>(a), get<Nth>(b));
    } else {
      return (*this)(get<Nth>(a), get<Nth>(b)) ||
             (!(*this)(get<Nth>(b), get<Nth>(a)) && by_members<Nth + 1>(a, b));
    }
  }

  template <class T, std::size_t N>
  constexpr bool by_members(const std::array<T, N>& a, const std::array<T, N>& b) const {
    for (std::size_t i = 0; i != N; ++i) {
      if ((*this)(a[i], b[i])) return true;
      if ((*this)(b[i], a[i])) return false;
    }
    return false;
  }
};

struct greater_fn {
  using is_transparent = void;

  template <class A, class B>
    requires std::is_invocable_v<less_fn, const B&, const A&>
  constexpr bool operator()(const A& a, const B& b) const {
    return less_fn{}(b, a);
  }
};

} // namespace detail

/// `a < b`, except that C strings compare as text (by unsigned byte, null first) and that all NaNs
/// are equivalent and come last. Both exceptions reach into `std::pair`, `tuple` and `array`.
inline constexpr detail::less_fn less{};

/// The exact mirror: `greater(a, b) == less(b, a)`.
inline constexpr detail::greater_fn greater{};

} // namespace foldsort
