// The HTML entities, as a real table of text.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

namespace support {

using entity = std::pair<std::string_view, std::string_view>;

inline constexpr std::array<entity, 2231> entities{{
#include "static_tests/examples/html_entities.inc"
}};

// Distinct names, out of order: the stride shares no factor with the table's length.
constexpr std::string_view scattered_name(std::size_t i) {
  return entities[i * 977 % entities.size()].first;
}

} // namespace support
