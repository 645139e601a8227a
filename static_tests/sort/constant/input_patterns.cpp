// Rows that are in order already, or mostly equal, must not cost more than random ones.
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
static_assert(comparisons<pattern::ascending> <= comparisons<pattern::random>);
