// Tables to sort in place in one constant evaluation. Making and checking them is left to others.
#pragma once

#include "static_tests/support/patterns.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace reach {

template <std::size_t N>
inline constexpr auto ints = [] {
  std::array<int, N> all{};
  for (std::size_t i = 0; int& each : all) each = static_cast<int>(support::random_bits(i++));
  return all;
}();

// Eight letters from each position of one random text.
template <std::size_t N>
inline constexpr auto text = [] {
  std::array<char, N + 8> all{};
  for (std::size_t i = 0; char& each : all)
    each = static_cast<char>('a' + support::random_bits(i++) % 26);
  return all;
}();

template <std::size_t N>
inline constexpr auto words = [] {
  std::array<std::string_view, N> all{};
  for (const char* start = text<N>.data(); std::string_view & each : all) each = {start++, 8};
  return all;
}();

template <const auto& Table, const auto& Sort>
inline constexpr auto after = [] {
  auto copy = Table;
  Sort(copy.begin(), copy.end());
  return copy;
}();

template <class T, std::size_t N>
constexpr bool in_order(const std::array<T, N>& table) {
  for (const T *next = table.data() + 1, *const end = table.data() + N; next != end; ++next)
    if (*next < next[-1]) return false;
  return true;
}

} // namespace reach
