// The Unicode character names, shuffled. The build generates the list.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#ifndef NAME_PREFIX
#define NAME_PREFIX ""
#endif

namespace support {

// With their lengths, since measuring them all would be more than one evaluation can pay.
#define NAME(text) {NAME_PREFIX text, sizeof(NAME_PREFIX text) - 1},
constexpr std::string_view unicode_names[]{
#include "unicode_names.inc"
};
#undef NAME

inline constexpr std::size_t name_count = std::size(unicode_names);

// N rows, of which row i is made of name i modulo `Distinct`.
template <std::size_t N, std::size_t Distinct = N>
constexpr auto first_names = [] {
  std::array<std::string_view, N> names{};
  for (std::size_t i = 0; i != N; ++i) names[i] = unicode_names[i % Distinct];
  return names;
}();

} // namespace support
