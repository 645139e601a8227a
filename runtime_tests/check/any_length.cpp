// At run time, a table whose type does not bound its length is checked in blocks. Within one
// block, the findings must be those for the same rows in a fixed_list.
#include "runtime_tests/support/failure.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/check.hpp>
#include <foldsort/core/fixed_list.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <deque>
#include <functional>
#include <utility>
#include <vector>

namespace {

using namespace foldsort;
using list = fixed_list<int, 700>;

list make(support::pattern shape, std::size_t length) {
  list keys;
  for (std::size_t i = 0; i != length; ++i)
    keys.push_back(static_cast<int>(support::key_at(shape, i, length) % 100'000));
  return keys;
}

finding first_missing(const list& first, const list& second) {
  for (std::size_t row = 0; row != first.size(); ++row)
    if (std::find(second.begin(), second.end(), first[row]) == second.end())
      return {fault::only_in_first, row};
  return {};
}

struct colour {
  int value;
  bool operator==(const colour&) const = default;
};

struct said_to_be_three {
  static constexpr std::size_t size() { return 3; }
  [[nodiscard]] auto begin() const { return rows.begin(); }
  [[nodiscard]] auto end() const { return rows.end(); }
  std::vector<int> rows;
};

} // namespace

TEST_CASE("checks of a vector or a deque find what they find in a fixed_list") {
  for (const std::size_t length : {0U, 1U, 2U, 127U, 128U, 129U, 256U, 257U, 700U}) {
    for (const auto shape : support::all_patterns) {
      CAPTURE(length);
      const list keys = make(shape, length);
      list other(keys.rbegin(), keys.rend());
      const std::vector<int> vector(keys.begin(), keys.end());
      CHECK(diagnose_unique(vector) == diagnose_unique(keys));
      CHECK(diagnose_sorted(vector) == diagnose_sorted(keys));
      CHECK(check_permutation(vector, other));

      if (length != 0) ++other[length / 3];
      const std::deque<int> deque(other.begin(), other.end());
      const auto unordered = [](int key) { return colour{key}; };
      CHECK(diagnose_permutation(vector, deque) == diagnose_permutation(keys, other));
      CHECK(diagnose_permutation(vector, deque, less, unordered) ==
            diagnose_permutation(keys, other, less, unordered));
      CHECK(check_permutation(vector, deque) == (length == 0));

      const finding missing = first_missing(keys, other);
      CHECK(diagnose_subset(keys, other) == missing);
      CHECK(diagnose_subset(vector, other) == missing);
      CHECK(diagnose_subset(vector, deque) == missing);
      CHECK(diagnose_subset(deque, vector) == first_missing(other, keys));
    }
  }
}

TEST_CASE("check_subset makes O(n log n) comparisons, if the second table is bounded or in order") {
  const list keys = make(support::pattern::random, 700);
  const std::vector<int> vector(keys.rbegin(), keys.rend());
  std::vector<int> in_order = vector;
  std::sort(in_order.begin(), in_order.end());
  int comparisons = 0;
  const auto counted = [&](int a, int b) { return ++comparisons, a < b; };
  CHECK(check_subset(vector, keys, counted));
  CHECK(std::exchange(comparisons, 0) < 2 * 1400 * 10);
  CHECK(check_subset(vector, in_order, counted));
  CHECK(comparisons < 1400 * 10);
}

TEST_CASE("a wrong comparator is a finding, for a table of any length") {
  const list keys = make(support::pattern::ascending, 300);
  std::vector<int> vector(keys.begin(), keys.end());
  vector.push_back(299);
  CHECK(diagnose_unique(vector, std::less_equal<>{}).kind == fault::not_irreflexive);
  CHECK(diagnose_unique(vector, std::minus<>{}).kind == fault::not_asymmetric);
  CHECK(check_order(vector));
  const auto ties_near_the_end = [](int a, int b) { return a < b && (a < 290 || b - a > 1); };
  CHECK(diagnose_order(vector, ties_near_the_end).kind == fault::equivalence_not_transitive);
}

TEST_CASE("a table that is shorter or longer than its type says is a failure") {
  const auto failure_for = [](const said_to_be_three& table) {
    return support::failure_of([&] { return check_sorted(table); });
  };
  const char* const cause = "table: end() - begin() is not the length that its type promises";
  CHECK(failure_for({{1, 2}}) == cause);
  CHECK(failure_for({{1, 2, 3}}).empty());
  CHECK(failure_for({{1, 2, 3, 4}}) == cause);
}
