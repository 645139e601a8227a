// What each diagnosis must find, in constant evaluation and at run time alike.
#pragma once

#include "static_tests/support/tables.hpp"

#include <foldsort/check.hpp>
#include <foldsort/core/fixed_list.hpp>

#include <array>
#include <functional>
#include <string_view>
#include <utility>

namespace findings {

using namespace foldsort;
using support::int_row;

constexpr bool finds_the_row_out_of_order() {
  return diagnose_sorted({1, 2, 2, 3}) && diagnose_sorted({1}) &&
         diagnose_sorted(std::array<int, 0>{}) && diagnose_sorted({3, 2}, greater) &&
         diagnose_sorted({2, 1}) == finding{fault::out_of_order, 1, 0} &&
         diagnose_sorted({"do", "for", "else", "case"}) == finding{fault::out_of_order, 2, 1} &&
         diagnose_sorted(fixed_list<int, 9>{1, 2, 3}) &&
         diagnose_sorted({int_row{0, 1}, int_row{1, 0}}, {}, &int_row::tag).row == 1;
}

constexpr bool tells_a_repeat_from_disorder() {
  return diagnose_strictly_sorted({1, 2, 3}) &&
         diagnose_strictly_sorted({1, 2, 2}) == finding{fault::repeated_key, 2, 1} &&
         diagnose_strictly_sorted({1, 3, 2}) == finding{fault::out_of_order, 2, 1};
}

// The topmost repeat as written, though 1 repeats too and sorts first.
constexpr bool finds_the_first_repeat() {
  return diagnose_unique({3, 1, 2}) && diagnose_unique(std::array<int, 0>{}) &&
         diagnose_unique({5, 1, 9, 5, 1, 5}) == finding{fault::repeated_key, 3, 0} &&
         diagnose_unique({0.0, 1.0, -0.0}) == finding{fault::repeated_key, 2, 0};
}

struct point {
  int x, y;
  friend constexpr bool operator==(point, point) = default;
};

constexpr bool names_the_broken_axiom() {
  const auto either = [](point a, point b) { return a.x < b.x || a.y < b.y; };
  const auto within_one = [](int a, int b) { return a + 1 < b; };
  const auto beats = [](int a, int b) { return (a + 1) % 3 == b; };
  return diagnose_order({3, 1, 1, 2}) &&
         diagnose_order({1, 2}, [](int a, int b) { return a <= b; }) ==
             finding{fault::not_irreflexive, 0} &&
         diagnose_order({1, 2}, [](int a, int b) { return !(a < b); }).kind ==
             fault::not_irreflexive &&
         diagnose_order({point{0, 0}, point{1, 2}, point{2, 1}}, either) ==
             finding{fault::not_asymmetric, 1, 2} &&
         diagnose_order({0, 1, 2}, beats).kind == fault::not_transitive &&
         diagnose_order({7, 0, 2, 1}, within_one) ==
             finding{fault::equivalence_not_transitive, 1, 3, 2};
}

constexpr bool finds_the_row_without_a_partner() {
  const int rows[]{3, 1, 3, 2};
  return diagnose_permutation(rows, std::array{1, 2, 3, 3}) &&
         diagnose_permutation(rows, std::array{1, 3, 3, 4}) == finding{fault::only_in_first, 3} &&
         diagnose_permutation(rows, std::array{2, 1, 3, 2}) == finding{fault::only_in_second, 3} &&
         diagnose_permutation(rows, fixed_list<int, 9>{1, 2, 3}) ==
             finding{fault::only_in_first, 2} &&
         diagnose_permutation(rows, std::array{9, 1, 2, 3, 3}) == finding{fault::only_in_second, 0};
}

// The topmost row as written, though 0 is missing too and sorts first.
constexpr bool finds_the_key_that_is_missing() {
  const int countries[]{7, 1, 3, 3, 20, 9, 8, 2};
  const std::array<int, 0> none{};
  return diagnose_subset(std::array{3, 20, 3, 1}, countries) && diagnose_subset(none, none) &&
         diagnose_subset(std::array{3, 21, 0}, countries) == finding{fault::only_in_first, 1} &&
         diagnose_subset(std::array{9, 4, 4}, countries, greater).row == 1 &&
         diagnose_subset(countries, none) == finding{fault::only_in_first, 0} &&
         diagnose_subset(none, countries, std::less_equal<>{}).kind == fault::not_irreflexive;
}

struct by_extent {
  using is_transparent = void;
  constexpr bool operator()(point a, point b) const { return a.y < b.x; }
  constexpr bool operator()(point a, int b) const { return a.y < b; }
  constexpr bool operator()(int a, point b) const { return a < b.x; }
};

constexpr bool meets_keys_as_probes_do() {
  const int_row rows[]{{300, 44}, {44, 44}};
  const unsigned char bytes[]{44};
  const std::string_view zones[]{"NZ", "de"};
  const char countries[][2]{{'D', 'E'}, {'d', 'e'}, {'N', 'Z'}};
  const point intervals[]{{10, 19}, {0, 4}};
  return diagnose_subset(rows, bytes, {}, &int_row::tag) &&
         diagnose_subset(rows, bytes, {}, &int_row::key) == finding{fault::only_in_first, 0} &&
         diagnose_subset(bytes, rows, {}, {}, &int_row::key) &&
         diagnose_subset(std::array{1, -1}, std::array{~0U, 1U}).row == 1 &&
         diagnose_subset(std::array{2.0, 2.5}, std::array{2, 3}).row == 1 &&
         diagnose_subset(zones, countries) && !diagnose_subset(countries, zones) &&
         diagnose_subset(std::array{12, 3}, intervals, by_extent{}) &&
         diagnose_subset(std::array{12, 3, 5}, intervals, by_extent{}).row == 2 &&
         diagnose_subset(std::array{std::pair(44, 44L)}, rows, {}, {},
                         by(&int_row::key, &int_row::tag));
}

constexpr bool matches_rows_that_have_no_order() {
  const point a{0, 1}, b{1, 0};
  return diagnose_permutation(std::array{a, b, a}, std::array{b, a, a}) &&
         diagnose_permutation(std::array{a, b, a}, std::array{b, a, b}) ==
             finding{fault::only_in_first, 2} &&
         diagnose_permutation(std::array{a}, std::array{a, b}) == finding{fault::only_in_second, 1};
}

} // namespace findings
