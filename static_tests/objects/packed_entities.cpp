// A packed map of the 2,231 entity names to numbers, and nothing else.
#include "static_tests/support/entities.hpp"

#include <foldsort/table/packed.hpp>

namespace {

constexpr auto numbered = [] {
  std::array<std::pair<std::string_view, int>, support::entities.size()> rows{};
  for (std::size_t i = 0; i != rows.size(); ++i)
    rows[i] = {support::entities[i].first, static_cast<int>(i)};
  return rows;
}();

} // namespace

int number_of(std::string_view name) { return foldsort::packed_map_v<numbered>.value_or(name, -1); }
