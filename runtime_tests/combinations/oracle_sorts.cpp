// Judges sorted rows, and what the checks found.
#include "runtime_tests/combinations/model.hpp"
#include "runtime_tests/combinations/oracle.hpp"
#include "runtime_tests/support/failure.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace oracle {
namespace {

// To the letter, and to the sign of a zero.
bool is_same(const row& a, const row& b) {
  const auto same_unit = [](long double x, long double y) {
    return compare(x, y) == 0 && std::signbit(x) == std::signbit(y);
  };
  const auto same_part = [&](const part& x, const part& y) {
    return x.is_null == y.is_null &&
           std::equal(x.units.begin(), x.units.end(), y.units.begin(), y.units.end(), same_unit);
  };
  return a.tag == b.tag &&
         std::equal(a.key.begin(), a.key.end(), b.key.begin(), b.key.end(), same_part);
}

void expect_rows(const trial& given, const std::string& call, const rows& result,
                 const rows& expected) {
  INFO(call, " with ", given.name);
  const bool is_in_order =
      std::is_sorted(result.begin(), result.end(),
                     [&](const row& a, const row& b) { return compare(given, a.key, b.key) < 0; });
  const bool has_the_rows =
      std::is_permutation(result.begin(), result.end(), expected.begin(), expected.end(), is_same);
  CHECK(is_in_order);
  CHECK(has_the_rows);
  if (!is_in_order || !has_the_rows) return;
  const bool is_stable = std::equal(result.begin(), result.end(), expected.begin(), is_same);
  CHECK(is_stable);
}

void expect_verdict(const trial& given, const std::string& call, verdict found, verdict expected) {
  INFO(call, " with ", given.name);
  CHECK(found.kind == expected.kind);
  CHECK(found.check_passed == expected.check_passed);
  if (expected.check_passed) return;
  CHECK(found.row == expected.row);
  CHECK(found.other_row == expected.other_row);
}

constexpr verdict nothing_found{verdict::passed, 0, 0, true};

verdict first_repeat(const trial& given) {
  for (std::size_t i = 0; i != given.input.size(); ++i)
    for (std::size_t j = 0; j != i; ++j)
      if (compare(given, given.input[i].key, given.input[j].key) == 0)
        return {verdict::repeated_key, i, j, false};
  return nothing_found;
}

} // namespace

void expect_sorted(const trial& given, const char* call, const rows& result) {
  expect_rows(given, call, result, sorted_input(given));
}

void expect_sorted_unique(const trial& given, const char* call, const rows& result) {
  rows kept;
  for (const row& each : sorted_input(given))
    if (kept.empty() || compare(given, kept.back().key, each.key) != 0) kept.push_back(each);
  expect_rows(given, call, result, kept);
}

void expect_ends(const trial& given, const row& front, const row& back) {
  const rows sorted = sorted_input(given);
  expect_true(given, "front and back",
              is_same(front, sorted.front()) && is_same(back, sorted.back()));
}

void expect_row_numbers(const trial& given, const char* call,
                        const std::vector<std::size_t>& result) {
  trial tagged = given;
  for (int tag = 0; row & each : tagged.input) each.tag = tag++;
  rows named;
  for (const std::size_t number : result) named.push_back(tagged.input.at(number));
  expect_sorted(tagged, call, named);
}

void expect_descent(const trial& given, const char* call, bool is_strict, verdict found) {
  verdict expected = nothing_found;
  for (std::size_t i = 1; i < given.input.size() && expected.check_passed; ++i) {
    const int sign = compare(given, given.input[i - 1].key, given.input[i].key);
    if (sign > 0) expected = {verdict::out_of_order, i, i - 1, false};
    if (sign == 0 && is_strict) expected = {verdict::repeated_key, i, i - 1, false};
  }
  expect_verdict(given, call, found, expected);
}

void expect_repeat(const trial& given, const char* call, verdict found) {
  expect_verdict(given, call, found, first_repeat(given));
}

// Any row will do as the witness, if its key is commoner in its own table.
void expect_permutation(const trial& given, const char* call, const rows& second, verdict found) {
  const auto surplus = [&](const row& of) {
    const auto ties = [&](const row& other) { return compare(given, of.key, other.key) == 0; };
    return std::count_if(given.input.begin(), given.input.end(), ties) -
           std::count_if(second.begin(), second.end(), ties);
  };
  const bool is_permutation =
      given.input.size() == second.size() && std::none_of(second.begin(), second.end(), surplus);
  INFO(std::string(call), " with ", given.name);
  CHECK(found.check_passed == is_permutation);
  if (found.kind == verdict::only_in_first) {
    CHECK(surplus(given.input.at(found.row)) > 0);
  } else if (found.kind == verdict::only_in_second) {
    CHECK(surplus(second.at(found.row)) < 0);
  } else {
    CHECK(found.kind == verdict::passed);
    CHECK(is_permutation);
  }
}

void expect_superset(const trial& given, const char* call, const rows& subset, verdict found) {
  verdict expected = nothing_found;
  for (std::size_t i = 0; i != subset.size() && expected.check_passed; ++i) {
    const auto ties = [&](const row& each) { return compare(given, each.key, subset[i].key) == 0; };
    if (std::none_of(given.input.begin(), given.input.end(), ties))
      expected = {verdict::only_in_first, i, 0, false};
  }
  expect_verdict(given, call, found, expected);
}

void expect_true(const trial& given, const char* claim, bool holds) {
  INFO(std::string(claim), " with ", given.name);
  CHECK(holds);
}

void expect_built_unless_repeated(const trial& given, void (*build)(const trial&)) {
  const std::string failure = support::failure_of([&] { build(given); });
  INFO("\"", failure, "\" with ", given.name);
  CHECK(failure.empty() == first_repeat(given).check_passed);
}

} // namespace oracle
