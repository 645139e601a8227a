// Values in ascending order, to hold `less` and `greater` against.
#pragma once

#include <foldsort/core/order.hpp>

#include <array>
#include <cstddef>
#include <limits>
#include <string_view>
#include <tuple>
#include <utility>

namespace order_cases {

using foldsort::greater;
using foldsort::less;
using namespace std::string_view_literals;

template <class T, std::size_t N>
constexpr bool ascend(const T (&values)[N]) {
  for (std::size_t i = 0; i != N; ++i)
    for (std::size_t j = 0; j != N; ++j)
      if (less(values[i], values[j]) != (i < j) || greater(values[i], values[j]) != (i > j))
        return false;
  return true;
}

constexpr bool tie(const auto& a, const auto& b) { return !less(a, b) && !less(b, a); }

template <class Float>
constexpr bool nan_comes_last() {
  constexpr Float infinity = std::numeric_limits<Float>::infinity();
  constexpr Float nan = std::numeric_limits<Float>::quiet_NaN();
  return ascend<Float>({-infinity, -1, 0, 1, infinity, nan}) && ascend<Float>({infinity, -nan}) &&
         tie(nan, -nan) && tie(Float{0}, -Float{0}) && less(1, nan) && !less(nan, 1);
}

constexpr bool c_strings_are_text() {
  const char copy[]{'a', 'b', '\0', 'x'};
  const char unterminated[]{'a', 'b'};
  return ascend<const char*>({nullptr, "", "A", "a", "ab", "b", "\x7f", "\x80", "\xff"}) &&
         ascend<const char16_t*>({nullptr, u"", u"a", u"ab", u"\uffff"}) && tie(copy, "ab") &&
         tie(+copy, +"ab") && tie(unterminated, "ab") && less(unterminated, "abc") &&
         less("a", unterminated) && less("a", "b"sv) && tie(unterminated, "ab"sv) &&
         less(static_cast<const char*>(nullptr), ""sv);
}

constexpr bool views_are_bytes() {
  return ascend({""sv, "\0"sv, "\0\0"sv, "\0a"sv, "a"sv, "a\0"sv, "ab"sv, "\x80"sv, "\xff"sv}) &&
         tie(std::string_view{}, ""sv);
}

constexpr bool exceptions_reach_into_aggregates() {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  return ascend<std::pair<const char*, int>>({{"a", 2}, {"b", 0}, {"b", 1}}) &&
         ascend<std::tuple<int, double, int>>({{0, 1, 9}, {0, nan, 1}, {0, nan, 2}, {1, 0, 0}}) &&
         ascend<std::array<double, 2>>({{0, 1}, {0, nan}, {nan, 0}});
}

// Its only order is the built-in one of the pointers that it converts to.
struct label {
  char text[4];
  constexpr operator const char*() const { return text; }
};

constexpr bool converted_text_is_text() {
  const label falling[]{{"b"}, {"a"}};
  return less(falling[1], falling[0]) && tie(falling[0], label{"b"}) && less("a", falling[0]) &&
         less(std::pair{falling[1], 1}, std::pair{falling[0], 0});
}

constexpr bool mixed_signs_keep_their_values() {
#ifdef __SIZEOF_INT128__
  __extension__ const __int128 minus_one = -1;
  __extension__ const unsigned __int128 one = 1;
  if (!less(minus_one, one) || !less(-1, one) || less(one, minus_one)) return false;
#endif
  return less(-1, 1U) && !less(1U, -1) && tie(1, std::size_t{1}) && less(1U, 2) && !less(~0U, -1);
}

} // namespace order_cases
