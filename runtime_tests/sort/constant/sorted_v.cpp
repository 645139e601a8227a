// The tree of instances, either side of the sizes at which it gains a level or a piece.
#include "runtime_tests/support/sorted_copy.hpp"
#include "static_tests/support/tables.hpp"

#include <foldsort/sort/sorted_v.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <set>
#include <tuple>

using namespace support;
using foldsort::sorted_v;

namespace {

constexpr auto sizes = foldsort::detail::staged::unknown_price;

template <std::size_t N, pattern Shape>
void check_by_lambda() {
  CAPTURE(N);
  check_sorted_copy(int_rows<N, Shape>, sorted_v<int_rows<N, Shape>, by_key>, by_key);
}

// 6,900 keys, then 900 of them again.
constexpr auto with_repeats = [] {
  std::array<int, 7800> table{};
  for (std::size_t i = 0; i != table.size(); ++i) table[i] = static_cast<int>(i * 4001 % 6900);
  return with_tags(table);
}();

} // namespace

TEST_CASE("sorted_v with a lambda") {
  check_by_lambda<sizes.leaf, pattern::few_keys>();
  check_by_lambda<sizes.leaf + 1, pattern::descending>();
  check_by_lambda<sizes.piece, pattern::organ_pipe>();
  check_by_lambda<sizes.piece + 1, pattern::few_keys>();
}

TEST_CASE("sorted_v on a table that is in order, or whose keys get a table of their own") {
  check_by_lambda<sizes.leaf + 1, pattern::equal>();
  static constexpr auto rows = int_rows<sizes.piece + 1, pattern::few_keys>;
  static constexpr auto tied = [](const int_row& row) { return std::tie(row.key); };
  static constexpr auto halves =
      foldsort::by([](const int_row& row) { return row.key / 2; }, &int_row::key);
  check_sorted_copy(rows, sorted_v<rows, {}, tied>, by_key);
  check_sorted_copy(rows, sorted_v<rows, {}, halves>, by_key);
}

TEST_CASE("sorted_v on the fewest bytes that are counted, whose sign is not a digit's top bit") {
  static constexpr std::array<signed char, 49'153> bytes{1, -1, 127, -128};
  check_sorted_copy(bytes, sorted_v<bytes>);
}

TEST_CASE("sorted_v on text that only a loop can compare") {
  check_sorted_copy(computed_words<600>, sorted_v<computed_words<600>>);
}

TEST_CASE("sorted_unique_v keeps the first of each key, in an array of that size") {
  constexpr const std::array<int_row, 6900>& unique =
      foldsort::sorted_unique_v<with_repeats, {}, &int_row::key>;
  const std::set<int_row, decltype(by_key)> firsts(with_repeats.begin(), with_repeats.end());
  CHECK(std::ranges::equal(unique, firsts));
}
