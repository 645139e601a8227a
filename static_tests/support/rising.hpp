// Rows that rise but for the last, which is alone in the last piece of a staged sort or check.
#pragma once

#include <array>
#include <cstddef>

namespace support {

// The row before the last is 2,047.
template <int Last>
inline constexpr auto rising_until = [] {
  std::array<int, 2049> rows{};
  for (std::size_t i = 0; i != 2048; ++i) rows[i] = static_cast<int>(i);
  rows.back() = Last;
  return rows;
}();

// The library does not know its price, so it works in pieces of 2,048 rows.
inline constexpr auto opaque_less = [](int a, int b) { return a < b; };

} // namespace support
