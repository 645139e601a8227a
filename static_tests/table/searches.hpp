// Each fast way to search, against a scan with the table's own order. A small core has ways of its
// own, so two files include this.
#pragma once

#include <foldsort/table.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

namespace searches {

using namespace foldsort;
using std::string_view;

// `side(row)` is negative for a row that goes before the probe, and positive for one after it.
constexpr bool agrees(const auto& table, const auto& probe, auto side) {
  std::ptrdiff_t lower = 0, upper = 0;
  for (const auto& row : table) lower += side(row) < 0 ? 1 : 0, upper += side(row) <= 0 ? 1 : 0;
  const auto first = table.begin(); // NOLINT(readability-qualified-auto): not always a pointer.
  return table.lower_bound(probe) - first == lower && table.upper_bound(probe) - first == upper &&
         table.equal_range(probe) == std::pair(first + lower, first + upper) &&
         table.count(probe) == static_cast<std::size_t>(upper - lower) &&
         table.find(probe) == (lower != upper ? first + lower : table.end());
}

constexpr int sign_of(double difference) { return difference < 0 ? -1 : int{difference > 0}; }

// Keys of two integers, with runs of 1 to 9 ties.
struct cell {
  std::int8_t x;
  std::uint16_t y;
};
constexpr cell cells[]{{1, 5}, {-128, 0}, {1, 5}, {127, 65535}, {1, 4}, {0, 7}, {0, 7},
                       {0, 7}, {0, 7},    {0, 7}, {0, 7},       {0, 7}, {0, 7}, {0, 7}};

template <auto Comp, int Direction>
constexpr bool finds_cells() {
  constexpr auto index = index_v<cells, Comp, by(&cell::x, descending(&cell::y))>;
  for (const double x : {-129.0, -128.0, 0.0, 0.5, 1.0, 127.0, 128.0}) {
    const auto by_x = [&](cell row) { return Direction * sign_of(row.x - x); };
    if (!agrees(index, x, by_x) || index.lower_bound({x}) != index.lower_bound(x) ||
        index.count({x}) != index.count(x))
      return false;
    for (const int y : {-1, 0, 5, 7, 65535, 65536}) {
      const auto by_both = [&](cell row) {
        return by_x(row) != 0 ? by_x(row) : Direction * sign_of(y - row.y);
      };
      if (!agrees(index, std::pair(x, y), by_both) ||
          index.equal_range({x, y}) != index.equal_range(std::pair(x, y)))
        return false;
    }
  }
  return true;
}
static_assert(finds_cells<less, 1>());
static_assert(finds_cells<greater, -1>());

// On each side of the most integers that a small core scans.
template <std::size_t N>
constexpr bool finds_squares() {
  std::array<int, N> squares{};
  for (int i = 0; int& each : squares) each = i * i, ++i;
  const auto set = make_set(squares);
  for (const int probe : {-1, 0, 2, 49, 121, 122, 144, 145})
    if (!agrees(set, probe, [&](int key) { return key - probe; })) return false;
  return true;
}
static_assert(finds_squares<12>());
static_assert(finds_squares<13>());

// Text of each kind, against probes of each kind.
constexpr const char* words[]{"get", "Get", "", "getter", "\xff", "get", "a"};
constexpr const char* with_nulls[]{"a", nullptr, "", nullptr};
constexpr string_view views[]{"get", "", "getter", "\xff", {"a\0b", 3}};
constexpr char arrays[][3]{{'g', 'e', 't'}, "ge", ""};

constexpr bool finds_text(const auto& table) {
  const auto check = [&](const auto& probe) {
    return agrees(table, probe, [&](const auto& key) {
      return table.key_comp()(key, probe) ? -1 : int{table.key_comp()(probe, key)};
    });
  };
  for (const char* probe : {"", "a", "ge", "get", "GET", "gett", "getter", "\x7f", "\xff"})
    if (!check(probe) || !check(string_view(probe))) return false;
  return check(string_view("a\0b", 3)) && check(string_view("get\0", 4));
}
static_assert(finds_text(index_v<words>));
static_assert(finds_text(index_v<words, greater>));
static_assert(finds_text(index_v<words, case_insensitive_less>));
static_assert(finds_text(index_v<with_nulls>));
static_assert(finds_text(index_v<arrays>));
static_assert(finds_text(packed_set_v<views, greater>));
static_assert(finds_text(set_view(sorted_set_v<views>)));
static_assert(index_v<with_nulls, greater>.get_if(nullptr) == &with_nulls[1]);
static_assert(index_v<with_nulls>.count(nullptr) == 2);

} // namespace searches
