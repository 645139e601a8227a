// Takes the number out of a value, and converts it to another type without losing track of the
// rest.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/order.hpp>

#include <type_traits>

namespace foldsort::detail {

template <class T>
concept unscoped_enum = std::is_enum_v<T> && std::is_convertible_v<T, int>;

template <class From, class To>
concept widens_to = requires(void (&take)(To), const From& x) { take({x}); };

template <class From, class To>
concept fits_in = widens_to<From, To> || (!integer<To> && sizeof(From) < sizeof(To));

// The number that an enumerator stands for, or a class that converts to just one kind of number.
template <class T>
constexpr auto number_in(const T& given) {
  if constexpr (number<T> || unscoped_enum<T>) {
    return static_cast<own_integer<T>>(given);
  } else if constexpr (std::is_class_v<T> &&
                       widens_to<T, long double> !=
                           (widens_to<T, long long> || widens_to<T, unsigned long long>)) {
    using Integer = std::conditional_t<widens_to<T, long long>, long long, unsigned long long>;
    using Wide = std::conditional_t<widens_to<T, long double>, long double, Integer>;
    return static_cast<std::conditional_t<requires { given.operator char(); }, char, Wide>>(given);
  }
}

template <class T>
using number_t = decltype(detail::number_in(std::declval<const T&>()));

template <class Number>
struct nearest {
  Number value{};
  int excess = 0; // The sign of the given number less `value`. NaN is beyond every integer.

  constexpr bool is_exact() const { return excess == 0; }
};

// Another number of the same type that is close by. A float must not be zero.
template <number Number>
constexpr Number neighbour_of(Number value) {
  if constexpr (integer<Number>) {
    return static_cast<Number>(+value ^ 1);
  } else {
    return value / 2;
  }
}

template <integer Integer, number Given>
constexpr nearest<Integer> nearest_to(const Given& given) {
  constexpr int digits = one_of<Integer, bool> ? 1 : 8 * sizeof(Integer) - signed_integer<Integer>;
  using Wide = decltype(+Integer{});
  constexpr Wide half = Wide{1} << (digits - 1), most = half - 1 + half;
  constexpr Wide least = signed_integer<Integer> ? ~most : 0;
  if (less(given, least)) return {static_cast<Integer>(least), -1};
  if constexpr (integer<Given>) {
    if (less(most, given)) return {static_cast<Integer>(most), 1};
    return {static_cast<Integer>(given)};
  } else {
    // A float may not hold `most`, but it holds the power of two that follows.
    using Float = std::conditional_t<digits == 128, long double, Given>;
    if (!less(given, static_cast<Float>(half) * 2)) return {static_cast<Integer>(most), 1};
    const auto whole = static_cast<Wide>(given);
    return {static_cast<Integer>(whole), detail::compare<less_fn>(given, whole)};
  }
}

// A float may round an integer, so see what comes back.
template <std::floating_point Float, integer Given>
constexpr nearest<Float> nearest_to(const Given& given) {
  const auto value = static_cast<Float>(given);
  const nearest<Given> back = detail::nearest_to<Given>(value);
  return {value, back.excess != 0 ? -back.excess : detail::compare<less_fn>(given, back.value)};
}

// Whether to convert is all that the rule asks. A float is rounded to a float; and plain `char`
// meets other bytes as a byte, since its sign varies with the target.
template <class From, class To>
concept simply_converts =
    number<From> && number<To> &&
    (widens_to<From, To> || (!integer<From> && !integer<To>) ||
     (sizeof(From) + sizeof(To) == 2 && one_of<char, From, To> && !one_of<bool, From, To>));

template <number Number, number Given>
constexpr nearest<Number> nearest_number(const Given& given) {
  if constexpr (simply_converts<Given, Number>) {
    return {static_cast<Number>(given)}; // NOLINT(bugprone-signed-char-misuse)
  } else {
    return detail::nearest_to<Number>(given);
  }
}

} // namespace foldsort::detail
