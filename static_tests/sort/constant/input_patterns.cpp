// Rows that are in order already, or mostly equal, must cost less than random ones.
#include "static_tests/support/tables.hpp"

#include <foldsort/sort/argsort.hpp>

using support::pattern;

template <pattern Shape>
constexpr int comparisons = [] {
  int count = 0;
  (void)foldsort::argsort(support::keys<int, 5000, Shape>,
                          [&](int a, int b) { return ++count, a < b; });
  return count;
}();

static_assert(comparisons<pattern::random> <= 5000 * 13);
static_assert(comparisons<pattern::few_keys> <= comparisons<pattern::random>);

// Besides one for each row, some 260 comparisons look for a wrong comparator.
static_assert(comparisons<pattern::ascending> <= 5300 && comparisons<pattern::descending> <= 5300);
static_assert(comparisons<pattern::equal> <= 5300 && comparisons<pattern::organ_pipe> <= 10'400);

template <auto KeyAt>
constexpr int comparisons_on = [] {
  std::array<int, 2000> table{};
  for (int i = 0; int& key : table) key = KeyAt(i++);
  int count = 0;
  (void)foldsort::argsort(table, [&](int a, int b) { return ++count, a < b; });
  return count;
}();

static_assert(comparisons_on<[](int i) { return -i / 3; }> <= 2 * 2000);  // Falling, with ties.
static_assert(comparisons_on<[](int i) { return i % 500; }> <= 4 * 2000); // Four runs.
static_assert(comparisons_on<[](int i) { return i < 1980 ? i : i * 997 % 1980; }> <= 5 * 1000);
