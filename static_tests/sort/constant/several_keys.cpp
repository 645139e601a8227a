// `by`, `descending` and tuples as keys: each must give the order of insertion sort.
#include "static_tests/support/insertion_order.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table/case_insensitive.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <string_view>
#include <tuple>
#include <utility>

using namespace foldsort;
using support::insertion_order;

struct version {
  int number;
  friend constexpr bool operator<(version a, version b) { return a.number < b.number; }
};

struct row {
  std::int8_t small;
  std::int64_t wide;
  const char* name;
  char code[2]; // With no terminator.
  double weight;
  version release;
  constexpr std::string_view tail() const { return name + 1; }
};

constexpr auto rows = [] {
  constexpr const char* names[]{"ba", "Bb", "ab", "aa"};
  std::array<row, 30> all{};
  for (std::size_t i = 0; i != all.size(); ++i) {
    const auto pick = [i](std::uint64_t seed) {
      return static_cast<int>(support::random_bits(i, seed) % 3);
    };
    all[i] = {static_cast<std::int8_t>(pick(1) - 1),
              (pick(2) - 1) * (std::int64_t{1} << 40),
              names[pick(3)],
              {'x', static_cast<char>('a' + pick(4))},
              pick(5) - 1.5,
              {pick(6)}};
  }
  return all;
}();

// `plain` returns the same key as a tuple of things that have the standard order.
template <auto Proj>
constexpr bool sorts_as(auto plain) {
  const auto rising = [&](const row& a, const row& b) { return plain(a) < plain(b); };
  const auto falling = [&](const row& a, const row& b) { return plain(b) < plain(a); };
  auto in_place = rows;
  nth_element(in_place, in_place.begin() + 9, {}, Proj); // This compares the keys themselves.
  const auto expected = insertion_order(rows, rising);
  return argsort(rows, {}, Proj) == expected &&
         argsort(rows, greater, Proj) == insertion_order(rows, falling) &&
         plain(in_place[9]) == plain(rows[expected[9]]) &&
         check_sorted(sorted_v<rows, {}, Proj>, {}, Proj) && !diagnose_sorted(rows, {}, Proj) &&
         diagnose_unique(rows, {}, Proj) == diagnose_unique(rows, rising);
}

using std::string_view;
using std::tuple;
static_assert(sorts_as<by(&row::small)>([](const row& r) { return r.small; }));
static_assert(sorts_as<descending(&row::weight)>([](const row& r) { return -r.weight; }));
static_assert(sorts_as<by(&row::small, &row::wide)>([](const row& r) {
  return tuple(r.small, r.wide);
}));
static_assert(sorts_as<by(descending(&row::small), &row::weight)>([](const row& r) {
  return tuple(-r.small, r.weight);
}));
static_assert(sorts_as<by(&row::name, descending(&row::wide), &row::code)>([](const row& r) {
  return tuple(string_view(r.name), -r.wide, r.code[1]);
}));
static_assert(sorts_as<by(&row::release, descending(by(&row::small, &row::weight)))>(
    [](const row& r) { return tuple(r.release.number, -r.small, -r.weight); }));

constexpr auto tied = [](const row& r) { return std::tie(r.code, r.release, r.name); };
static_assert(sorts_as<tied>([](const row& r) {
  return tuple(r.code[1], r.release.number, string_view(r.name));
}));
constexpr auto paired = [](const row& r) { return std::pair(r.tail(), r.small); };
static_assert(sorts_as<paired>(paired));
static_assert(sorts_as<by(&row::wide, paired)>([](const row& r) {
  return tuple(r.wide, paired(r));
}));
static_assert(argsort(rows, {}, by(&row::tail, &row::small)) == argsort(rows, {}, paired));

// Once a part has told two rows apart, a tie in a later part does not bring them together.
constexpr std::pair<string_view, int> versions[]{{"a", 1}, {"a", 2}, {"b", 2}};
static_assert(check_unique(versions));

struct triple {
  std::int64_t x, y, z;
};
constexpr auto xyz = by(&triple::x, &triple::y, &triple::z);
static_assert(xyz(triple{1, 0, 2}) < xyz(triple{2, 0, 1}) &&
              !(xyz(triple{2, 0, 1}) < xyz(triple{1, 0, 2})));

// A tuple is made once for each row.
static_assert([] {
  std::size_t calls = 0;
  const auto counted = [&calls](const row& r) { return ++calls, std::tie(r.small, r.name); };
  return sorted(rows, {}, counted)[0].small == -1 && calls == rows.size();
}());

// The standard algorithms take the keys too, and C strings stay text.
constexpr auto by_name = by(&row::name, descending(&row::small));
constexpr auto named = sorted(rows, {}, by_name);
static_assert(std::totally_ordered<decltype(by_name(rows[0]))>);
static_assert(std::ranges::is_sorted(named, {}, by_name) &&
              !std::ranges::is_sorted(rows, {}, by_name));
static_assert(std::ranges::binary_search(named, by_name(rows[3]), {}, by_name));

static_assert(string_view(named[0].name) == "Bb" &&
              string_view(sorted(rows, case_insensitive_less, by_name)[0].name) == "ab");

// In place, a part may take a row that is not const.
static_assert([] {
  auto copy = rows;
  sort(copy, {}, by(descending([](row& r) { return r.small; }), &row::wide));
  return copy[0].small == 1;
}());
