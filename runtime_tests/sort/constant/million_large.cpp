// A million ints, near the most that a constant table may have.
#include <foldsort/sort/sorted_v.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <iterator>
#include <vector>

namespace {

constexpr int numbers[]{
#include "million_ints.inc"
};

} // namespace

TEST_CASE("sorted_v on a million ints") {
  std::vector expected(std::begin(numbers), std::end(numbers));
  std::ranges::sort(expected);
  const bool is_right = std::ranges::equal(foldsort::sorted_v<numbers>, expected);
  CHECK(expected.size() == 1'000'000);
  CHECK(is_right);
}
