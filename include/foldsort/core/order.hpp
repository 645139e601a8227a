// The default order and its mirror.
#pragma once

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility> // Declares std::tuple, for the sake of std::pair's constructors.

namespace foldsort {
namespace detail {

template <class T>
concept character =
    std::is_same_v<T, char> || std::is_same_v<T, wchar_t> || std::is_same_v<T, char8_t> ||
    std::is_same_v<T, char16_t> || std::is_same_v<T, char32_t>;

template <class T>
using character_of = std::remove_cv_t<std::remove_pointer_t<std::decay_t<T>>>;

template <class T>
concept c_string = std::is_pointer_v<std::decay_t<T>> && character<character_of<T>>;

template <class A, class B>
concept c_strings = c_string<A> && c_string<B> && std::is_same_v<character_of<A>, character_of<B>>;

// A character array may be full to the brim, with no terminator.
template <class T>
inline constexpr std::size_t length_limit =
    std::is_bounded_array_v<T> ? std::extent_v<T> : ~std::size_t{0};

template <class Char>
constexpr bool text_less(const Char* a, std::size_t a_limit, const Char* b, std::size_t b_limit) {
  if (a == nullptr || b == nullptr) return b != nullptr;
  const std::size_t limit = a_limit < b_limit ? a_limit : b_limit;
  std::size_t i = 0;
  while (i != limit && a[i] == b[i] && a[i] != Char{}) ++i;
  using Unit = std::conditional_t<std::is_same_v<Char, char>, unsigned char, Char>;
  if (i == b_limit || b[i] == Char{}) return false;
  return i == a_limit || a[i] == Char{} || static_cast<Unit>(a[i]) < static_cast<Unit>(b[i]);
}

// Whether `<` is wrong for T, or for a member of a standard aggregate that T compares by.
template <class T>
inline constexpr bool is_exception = c_string<T> || std::is_floating_point_v<T>;
template <class... Ts>
inline constexpr bool is_exception<std::tuple<Ts...>> =
    (is_exception<std::remove_cvref_t<Ts>> || ...);
template <class A, class B>
inline constexpr bool is_exception<std::pair<A, B>> = is_exception<std::tuple<A, B>>;
template <class T, std::size_t N>
inline constexpr bool is_exception<std::array<T, N>> = is_exception<std::remove_cv_t<T>>;

template <class A, class B>
concept has_less = requires(const A& a, const B& b) { static_cast<bool>(a < b); };

template <class A, class B>
concept ordered_by_members = std::is_class_v<A> && std::is_class_v<B> && is_exception<A> &&
                             is_exception<B> && has_less<A, B>;

// NaN is one catch. The other is that `<` on mixed types warns about its own conversions.
template <class A, class B>
concept numbers_with_a_catch = std::is_arithmetic_v<A> && std::is_arithmetic_v<B> &&
                               (std::is_floating_point_v<A> || !std::is_same_v<A, B>);

struct less_fn {
  using is_transparent = void;

  template <class A, class B>
    requires c_strings<A, B> || has_less<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    if constexpr (c_strings<A, B>) {
      return detail::text_less<character_of<A>>(a, length_limit<A>, b, length_limit<B>);
    } else if constexpr (numbers_with_a_catch<A, B>) {
      return by_value<std::common_type_t<A, B>>(a, b);
    } else if constexpr (ordered_by_members<A, B>) {
      return by_members(a, b);
    } else {
      return static_cast<bool>(a < b);
    }
  }

private:
  template <class Number, class A, class B>
  static constexpr bool by_value(A first, B second) {
    const auto a = static_cast<Number>(first);
    const auto b = static_cast<Number>(second);
    if constexpr (std::is_floating_point_v<Number>) {
      // GCC 11 will not evaluate an ordering of NaN. At run time `&` spares a branch.
      if (std::is_constant_evaluated()) return a == a && (b != b || a < b);
      return (static_cast<int>(!(a >= b)) & static_cast<int>(a == a)) != 0;
    } else {
      return a < b;
    }
  }

  template <std::size_t I = 0, class A, class B>
  constexpr bool by_members(const A& a, const B& b) const {
    using std::get;
    if constexpr (I + 1 == std::tuple_size<A>::value) {
      return (*this)(get<I>(a), get<I>(b));
    } else {
      return (*this)(get<I>(a), get<I>(b)) ||
             (!(*this)(get<I>(b), get<I>(a)) && by_members<I + 1>(a, b));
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
