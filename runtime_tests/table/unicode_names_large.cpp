#include "runtime_tests/support/sorted_copy.hpp"
#include "static_tests/support/unicode_names.hpp"

#include <foldsort/check/sorted.hpp>
#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

using namespace support;

namespace {

template <std::size_t N>
constexpr auto numbered_names = [] {
  std::array<std::pair<std::string_view, std::size_t>, N> rows{};
  for (std::size_t i = 0; i != N; ++i) rows[i] = {unicode_names[i], i};
  return rows;
}();

template <class Map>
bool finds_every_number(const Map& map) {
  return std::ranges::all_of(numbered_names<Map::size()>,
                             [&](const auto& row) { return map.at(row.first) == row.second; });
}

} // namespace

TEST_CASE("sorted_v, check_sorted and sorted_set_v on all the Unicode names") {
  static_assert(name_count >= 34'527);
  constexpr const auto& names = foldsort::sorted_v<unicode_names>;
  static_assert(foldsort::check_sorted(names));
  static_assert(foldsort::check_strictly_sorted(names));
  check_sorted_copy(unicode_names, names);
  CHECK(std::ranges::equal(foldsort::sorted_set_v<unicode_names>, names));
}

TEST_CASE("make_map takes 10,000 plain literals, and sorted_map_v more") {
  static constexpr auto map = foldsort::make_map<std::string_view, std::size_t>({
#include "unicode_name_rows.inc"
  });
  static_assert(map.size() == 10'000);
  CHECK(finds_every_number(map));
  CHECK(finds_every_number(foldsort::sorted_map_v<numbered_names<20'000>>));
}

TEST_CASE("all the Unicode names, packed and indexed") {
  CHECK(
      std::ranges::equal(foldsort::packed_set_v<unicode_names>, foldsort::sorted_v<unicode_names>));
  CHECK(std::ranges::all_of(unicode_names, [](const std::string_view& name) {
    return foldsort::packed_set_v<unicode_names>.contains(name) &&
           foldsort::unique_index_v<unicode_names>.get_if(name) == &name;
  }));
}
