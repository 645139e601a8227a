// A middling table must compile under the flags that make constant evaluation dearest.
#include <foldsort/check/sorted.hpp>
#include <foldsort/sort/sorted.hpp>

#include <array>
#include <string_view>
#include <utility>

enum class token : short {};
using row = std::pair<std::string_view, token>;

constexpr const char* entities[][2]{
#include "static_tests/examples/html_entities.inc"
};

constexpr auto rows = [] {
  std::array<row, 760> table{};
  for (std::size_t i = 0; i != table.size(); ++i)
    table[i] = {entities[i * 977 % 2231][0], static_cast<token>(i)};
  return table;
}();

constexpr auto by_row = foldsort::sorted(rows);
constexpr auto by_name = foldsort::sorted(rows, {}, &row::first);

static_assert(!foldsort::diagnose_sorted(rows, {}, &row::first));
static_assert(foldsort::check_strictly_sorted(by_row, {}, &row::first));
static_assert(foldsort::check_strictly_sorted(by_name, {}, &row::first));
