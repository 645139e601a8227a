#include "runtime_tests/support/intervals.hpp"

#include <foldsort/table/interval_index.hpp>

#include <doctest/doctest.h>

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

namespace {

using support::interval;

struct script {
  char32_t first, last;
  std::string_view name;
};
constexpr script scripts[]{
#include "unicode_scripts.inc"
};

// Each lies inside the one before. The last is apart from them all, and so must climb out of each.
constexpr int depth = 70'000;
constexpr auto dolls = [] {
  std::array<interval, depth + 1> rows{};
  interval* const row = rows.data();
  for (int i = 0; i != depth; ++i) row[i] = {i, 2 * depth - i};
  row[depth] = {3 * depth, 3 * depth};
  return rows;
}();

} // namespace

TEST_CASE("interval index: the script of every code point") {
  constexpr auto script_of = foldsort::interval_index_v<scripts, &script::first, &script::last>;
  static_assert(script_of.at(U'\u03BB').name == "Greek");
  std::vector<const script*> expected(0x110000);
  for (const script& row : scripts)
    for (char32_t point = row.first; point <= row.last; ++point) expected[point] = &row;
  std::size_t mistakes = 0;
  for (char32_t point = 0; point != expected.size(); ++point)
    mistakes += script_of.get_if(point) == expected[point] ? 0U : 1U;
  CHECK(mistakes == 0);
}

TEST_CASE("interval index: nesting that is deeper than one evaluation could climb") {
  const auto index = foldsort::interval_index_v<dolls, &interval::first, &interval::last>;
  for (int point = -1; point <= 3 * depth + 1; point += 997)
    CHECK(index.get_if(point) == support::innermost_by_scan(dolls, point));
  CHECK(index.get_if(3 * depth) == &dolls.back());
}
