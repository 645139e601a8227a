// Counts the comparisons of the checks that must sort, on vectors that take several blocks, and
// compares what they find with a naive search.
#include "static_tests/support/patterns.hpp"

#include <foldsort/check.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace {

using namespace foldsort;
using keys = std::vector<int>;

constexpr std::size_t length = 3 * detail::rows_in_a_block + 250;

// The bound that the manual states.
constexpr std::size_t bound(std::size_t n) { return n * n / 64 + 40 * n; }

// Distinct even numbers, in the order of this pattern.
keys arranged(support::pattern shape, std::size_t n = length) {
  std::vector<std::pair<decltype(support::key_at(shape, 0, 0)), std::size_t>> ranked;
  for (std::size_t i = 0; i != n; ++i) ranked.emplace_back(support::key_at(shape, i, n), i);
  std::sort(ranked.begin(), ranked.end());
  keys all(n);
  for (std::size_t rank = 0; rank != n; ++rank)
    all[ranked[rank].second] = 2 * static_cast<int>(rank);
  return all;
}

struct counter {
  [[nodiscard]] auto order() {
    return [this](int a, int b) { return ++count, a < b; };
  }
  std::size_t take() { return std::exchange(count, 0); }
  std::size_t count = 0;
};

} // namespace

TEST_CASE("the checks of vectors keep to their bound, whether they pass or fail") {
  const keys shuffled = arranged(support::pattern::random);
  keys all_missing = shuffled;
  for (int& key : all_missing) ++key;
  counter made;
  for (const auto shape : {support::pattern::random, support::pattern::descending}) {
    keys rows = arranged(shape);
    std::swap(rows.front(), rows[length / 2]);
    CHECK(check_unique(rows, made.order()));
    CHECK(made.take() <= bound(length));
    CHECK(check_permutation(rows, shuffled, made.order()));
    CHECK(made.take() <= bound(length));
    CHECK(check_subset(shuffled, rows, made.order()));
    CHECK(made.take() <= bound(length));
    CHECK(diagnose_subset(all_missing, rows, made.order()) == finding{fault::only_in_first, 0});
    CHECK(made.take() <= bound(length));

    rows.back() = -1;
    CHECK(diagnose_permutation(rows, shuffled, made.order()) ==
          finding{fault::only_in_first, length - 1});
    CHECK(made.take() <= bound(length));
  }
}

TEST_CASE("check_permutation makes one pass over vectors that are equal or in order") {
  const keys rows = arranged(support::pattern::random);
  keys rising = arranged(support::pattern::ascending), other = rising;
  ++other[7];
  counter made;
  CHECK(check_permutation(rows, keys(rows), made.order()));
  CHECK(made.take() <= 2 * length);
  CHECK(diagnose_permutation(rising, other, made.order()) == finding{fault::only_in_first, 7});
  CHECK(made.take() <= 3 * length);
  CHECK(diagnose_permutation(other, rising) == finding{fault::only_in_second, 7});
  rising.pop_back();
  CHECK_FALSE(check_permutation(rows, rising, made.order()));
  CHECK(made.take() == 0);
}

TEST_CASE("check_subset agrees on each side of the threshold for a few keys") {
  const keys rows = arranged(support::pattern::random);
  std::size_t most = 0;
  while (detail::are_few(most + 1, length)) ++most;
  for (const std::size_t count : {std::size_t{1}, most, most + 1}) {
    keys some(rows.end() - static_cast<std::ptrdiff_t>(count), rows.end());
    counter made;
    CHECK(check_subset(some, rows, made.order()));
    CHECK(made.take() <= bound(length));
    some.back() = 1;
    CHECK(diagnose_subset(some, rows) == finding{fault::only_in_first, count - 1});
  }
}

TEST_CASE("check_subset names a missing key in any round of its probes") {
  keys many(detail::probes_in_a_round + 9, 4);
  const keys rows{6, 4, 2};
  CHECK(check_subset(many, rows));
  for (const std::size_t row :
       {many.size() - 1, detail::probes_in_a_round, detail::probes_in_a_round - 1}) {
    many[row] = 5;
    CHECK(diagnose_subset(many, rows) == finding{fault::only_in_first, row});
  }
}

TEST_CASE("check_unique finds the topmost repeat, in whichever blocks the two rows lie") {
  constexpr std::size_t block = detail::rows_in_a_block;
  keys rows = arranged(support::pattern::random);
  const std::pair<std::size_t, std::size_t> repeats[]{{length - 1, 0},
                                                      {2 * block + 1, 2 * block},
                                                      {2 * block, block + 5},
                                                      {block, block - 1},
                                                      {9, 3}};
  for (const auto& [row, original] : repeats) {
    rows[row] = rows[original];
    CHECK(diagnose_unique(rows) == finding{fault::repeated_key, row, original});
  }
}

TEST_CASE("check_permutation counts a key in every block") {
  keys rows(length);
  std::iota(rows.begin(), rows.end(), 0);
  for (int& key : rows) key %= 3;
  keys other(rows.rbegin(), rows.rend());
  std::rotate(other.begin(), other.begin() + 1, other.end());
  CHECK(check_permutation(rows, other));

  const auto last_with = [](const keys& table, int key) {
    return static_cast<std::size_t>(table.rend() - std::find(table.rbegin(), table.rend(), key) -
                                    1);
  };
  other[last_with(other, 1)] = 2;
  CHECK(diagnose_permutation(rows, other) == finding{fault::only_in_first, last_with(rows, 1)});
  other = keys(rows.rbegin(), rows.rend());
  other.insert(other.begin(), 2);
  CHECK(diagnose_permutation(rows, other) == finding{fault::only_in_second, last_with(other, 2)});
}
