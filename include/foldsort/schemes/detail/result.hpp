// A fold's results have the type of its starting value. A plain 0 must not turn a sum of doubles,
// or of 64-bit integers, into an int.
#pragma once

#include <type_traits>

namespace foldsort::schemes::detail {

template <class Number, class Result>
consteval bool is_wider_number() {
  if constexpr (std::is_floating_point_v<Number> && std::is_arithmetic_v<Result>) {
    return std::is_integral_v<Result> || sizeof(Number) > sizeof(Result);
  } else if constexpr (std::is_integral_v<Number> && std::is_integral_v<Result>) {
    // Arithmetic on anything narrower than an int gives an int, whatever the user meant.
    return sizeof(Number) > sizeof(decltype(+Result{}));
  } else {
    return false;
  }
}

// Use as `static_assert(fits_result<...>())`. It is true, or else says what is wrong.
template <class Returned, class Result>
consteval bool fits_result() {
  static_assert(!detail::is_wider_number<std::remove_cvref_t<Returned>, Result>(),
                "foldsort::schemes: the function returns a wider number than the fold's starting "
                "value; give that value the wider type, as in 0.0 or std::size_t{0}");
  return true;
}

} // namespace foldsort::schemes::detail
