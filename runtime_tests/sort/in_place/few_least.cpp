// The shortcuts of the speed path for few wanted elements and for keys with floats, against `less`.
#include "static_tests/support/patterns.hpp"

#include <foldsort/sort/partial_sort.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace {

namespace detail = foldsort::detail;
constexpr detail::partial_sort_fn<detail::path::speed_path> partial_sort{};

// Each edge in the order of the floats, with its neighbours, under both signs.
std::vector<float> edge_floats() {
  std::vector<float> all;
  for (const std::uint32_t bits : {0x0U, 0x1U, 0x2U, 0x3F80'0000U, 0x3F80'0001U, 0x7F7F'FFFFU,
                                   0x7F80'0000U, 0x7FC0'0000U, 0x7FFF'FFFFU})
    for (const std::uint32_t sign : {0U, 0x8000'0000U})
      all.push_back(std::bit_cast<float>(bits | sign));
  return all;
}

template <bool Falls>
void check_sieve(auto comp) {
  const auto bits = [](float x) { return std::bit_cast<std::uint32_t>(x); };
  for (const float bar : edge_floats()) {
    const detail::runtime::float_sieve<float, Falls> sieve(bits(bar));
    for (const float x : edge_floats()) {
      if (sieve.rejects(bits(x))) CHECK(comp(bar, x));
      if (bar == bar && x == x && comp(bar, x)) CHECK(sieve.rejects(bits(x)));
    }
  }
}

using pair = std::pair<float, std::int64_t>;

template <class Comp>
void check_pairs(Comp comp) {
  detail::runtime::key_order<Comp, detail::identity> by_ranks{};
  for (const float x : edge_floats())
    for (const float y : edge_floats())
      for (const int i : {-1, 0, 1})
        CHECK(by_ranks(pair(x, i), pair(y, 0)) == comp(pair(x, i), pair(y, 0)));
}

// The second members are all different, so they tell the rows apart.
void check_least(const std::vector<pair>& input, std::ptrdiff_t wanted) {
  auto rows = input, expected = input;
  partial_sort(rows, rows.begin() + wanted, foldsort::greater);
  std::sort(expected.begin(), expected.end(), foldsort::greater);
  const auto same_row = [](const pair& a, const pair& b) { return a.second == b.second; };
  CHECK(std::equal(rows.begin(), rows.begin() + wanted, expected.begin(), same_row));
  std::sort(rows.begin(), rows.end(), foldsort::greater);
  CHECK(std::equal(rows.begin(), rows.end(), expected.begin(), same_row));
}

} // namespace

TEST_CASE("the sieve rejects the numbers after its bar, and nothing that is not after it") {
  check_sieve<false>(foldsort::less);
  check_sieve<true>(foldsort::greater);
}

TEST_CASE("pairs of numbers compare by their ranks as they do by their parts") {
  check_pairs(foldsort::less);
  check_pairs(foldsort::greater);
}

TEST_CASE("partial_sort: on each side of the share that goes to the heap") {
  const std::vector<float> edges = edge_floats();
  for (const std::size_t kinds : {std::size_t{4}, std::size_t{14}, edges.size()}) {
    std::vector<pair> input;
    for (std::size_t i = 0; i != 323; ++i)
      input.emplace_back(edges[support::random_bits(i) % kinds], static_cast<int>(i * 100 % 323));
    for (const std::ptrdiff_t wanted : {1, 2, 3, 20, 21}) check_least(input, wanted);
  }
}

TEST_CASE("partial_sort: input that would sift every element takes linear time") {
  std::vector<int> values(20'000);
  std::iota(values.rbegin(), values.rend(), 0);
  std::swap(values[1], values[2]); // So that it is not one run.
  std::size_t comparisons = 0;
  partial_sort(values, values.begin() + 100, [&](int a, int b) { return ++comparisons, a < b; });
  CHECK(comparisons <= 4 * values.size());
  std::vector<int> expected(values.size());
  std::iota(expected.begin(), expected.end(), 0);
  CHECK(std::equal(values.begin(), values.begin() + 100, expected.begin()));
  std::sort(values.begin(), values.end());
  CHECK(values == expected);
}
