// The derived sorts on long lists, on elements that own memory, and on bad input.
#include <foldsort/derive.hpp>

#include "runtime_tests/support/failure.hpp"
#include "static_tests/support/patterns.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <string>

using foldsort::fixed_list;
using namespace foldsort::derive;

#define EVERY_SORT merge_sort, stable_merge_sort, heap_sort, quick_sort

TEST_CASE_TEMPLATE("100,000 ints sort on the ordinary stack", Sort, EVERY_SORT) {
  using list = fixed_list<int, 100'000>;
  static list xs;
  static list expected;
  while (!xs.full()) xs.push_back(static_cast<int>(support::random_bits(xs.size()) >> 33U));
  expected = xs;
  std::sort(expected.begin(), expected.end());
  const auto sorts = [](auto form) { return form(xs) == expected; };
  CHECK(sorts(Sort::by_insertion));
  CHECK(sorts(Sort::by_hylo));
  CHECK(sorts(Sort::deforested));
}

TEST_CASE_TEMPLATE("strings are kept, whatever the comparator says", Sort, EVERY_SORT) {
  fixed_list<std::string, 40> xs;
  while (!xs.full())
    xs.push_back(std::string(30, 'x') + std::to_string(support::random_bits(xs.size()) % 25));
  const auto expected = insertion_sort(xs);
  REQUIRE(std::is_sorted(expected.begin(), expected.end()));

  const auto check = [&](auto form) {
    CHECK(form(xs) == expected);
    std::uint64_t tosses = 0;
    const auto coin = [&](const auto&, const auto&) {
      return support::random_bits(++tosses) % 2 == 0;
    };
    CHECK(insertion_sort(form(xs, coin)) == expected);
  };
  check(Sort::by_insertion);
  check(Sort::by_hylo);
  check(Sort::deforested);
}

TEST_CASE_TEMPLATE("an insertion into a full tree changes nothing", Sort, EVERY_SORT) {
  const fixed_list xs{2, 3, 1};
  auto tree = Sort::build(xs);
  CHECK(support::failure_of([&] { Sort::insert(0, tree); }) ==
        "schemes: the tree outgrew its capacity");
  CHECK(tree == Sort::build(xs));
}
