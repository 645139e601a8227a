// Each way in which `check_subset` searches at run time, under sound and broken comparators.
#include <foldsort/check.hpp>
#include <foldsort/table/case_insensitive.hpp>

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <functional>
#include <limits>
#include <string>
#include <vector>

namespace {

using namespace foldsort;

struct interval {
  int first, last;
};
struct wholly_before {
  using is_transparent = void;
  bool operator()(interval a, interval b) const { return a.last < b.first; }
  bool operator()(interval a, int b) const { return a.last < b; }
  bool operator()(int a, interval b) const { return a < b.first; }
};

// [0, 5], [10, 15] and so on.
std::vector<interval> bands(int count) {
  std::vector<interval> all;
  for (int i = 0; i != count; ++i) all.push_back({10 * i, 10 * i + 5});
  return all;
}

template <class Row>
std::vector<Row> reversed(const std::vector<Row>& rows) {
  return {rows.rbegin(), rows.rend()};
}

} // namespace

TEST_CASE("check_subset finds each key of a vector, and none between them") {
  for (int size = 0; size != 10; ++size) {
    const std::vector<interval> rising = bands(size);
    for (const auto& rows : {rising, reversed(rising)}) {
      for (int point = -1; point <= 10 * size; ++point) {
        const bool is_held = point >= 0 && point < 10 * size && point % 10 <= 5;
        CHECK(check_subset(std::array{point}, rows, wholly_before{}) == is_held);
        CHECK(check_subset(std::vector<int>(20, point), rows, wholly_before{}) == is_held);
      }
    }
  }
}

TEST_CASE("check_subset names the topmost missing key, though the probes do not rise") {
  const std::vector<int> rising{1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233};
  for (const auto& rows : {rising, reversed(rising)}) {
    CHECK(check_subset(std::array{233, 1, 89, 1}, rows));
    CHECK(diagnose_subset(std::array{233, 2, 90, 0}, rows) == finding{fault::only_in_first, 2});
  }
}

TEST_CASE("check_subset tells texts of one length apart, in a vector that is out of order") {
  const std::vector<std::string> words{"put", "get", "", "delete", "post"};
  CHECK(check_subset(std::array{"post", "", "put"}, words));
  CHECK_FALSE(check_subset(std::array{"pet"}, words));
  CHECK_FALSE(check_subset(std::array{"GET"}, words));
  CHECK(check_subset(std::array{"GET"}, words, case_insensitive_less));
  CHECK_FALSE(check_subset(std::array<const char*, 1>{nullptr}, words));
}

TEST_CASE("the quick tests of floats take zeros of either sign, and any two NaNs, to tie") {
  const double nan = std::numeric_limits<double>::quiet_NaN();
  const std::vector<double> rows{2.5, -std::nan("7"), -0.0, 1};
  CHECK(check_subset(std::array{0.0, nan, 2.5}, rows));
  CHECK_FALSE(check_subset(std::array{-2.5}, rows));
  CHECK(check_permutation(rows, std::vector<double>{2.5, nan, 0.0, 1}));
  CHECK_FALSE(check_permutation(rows, std::vector<double>{-2.5, nan, 0.0, 1}));
}

TEST_CASE("check_subset blames a broken comparator, whether or not the vector is in order") {
  const std::vector<int> rising{1, 2, 3, 4}, few{2}, many(20, 2);
  for (const auto& rows : {rising, reversed(rising)}) {
    for (const auto& probes : {few, many}) {
      CHECK(diagnose_subset(probes, rows, std::less_equal<>{}).kind == fault::not_irreflexive);
      CHECK(diagnose_subset(probes, rows, std::minus<>{}).kind == fault::not_asymmetric);
    }
  }
}

TEST_CASE("check_subset blames one backwards interval, wherever it stands") {
  std::vector<interval> rows = bands(300);
  rows[201] = {2015, 2010};
  CHECK(diagnose_subset(std::array{3}, rows, wholly_before{}) ==
        finding{fault::not_irreflexive, 201});
  CHECK(diagnose_subset(std::array{3}, reversed(rows), wholly_before{}) ==
        finding{fault::not_irreflexive, 98});
}

TEST_CASE("check_subset blames intervals that nest") {
  const std::vector<interval> rising{{0, 9}, {1, 2}, {5, 6}, {20, 29}};
  const std::vector<int> few{8}, many(20, 8);
  for (const auto& rows : {rising, reversed(rising)})
    for (const auto& probes : {few, many})
      CHECK(diagnose_subset(probes, rows, wholly_before{}).kind ==
            fault::equivalence_not_transitive);
  const std::array<interval, 3> bounded{{{0, 9}, {1, 2}, {5, 6}}};
  CHECK(diagnose_subset(few, bounded, wholly_before{}).kind == fault::equivalence_not_transitive);
}
