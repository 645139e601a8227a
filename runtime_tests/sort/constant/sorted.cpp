#include "runtime_tests/support/sorted_copy.hpp"
#include "static_tests/support/entities.hpp"
#include "static_tests/support/tables.hpp"

#include <foldsort/sort/argsort.hpp>
#include <foldsort/sort/sorted.hpp>
#include <foldsort/sort/sorted_unique.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <limits>
#include <string>

using namespace support;
using foldsort::sorted;

TEST_CASE("ties come out the same at compile time and at run time, by every kernel") {
  static constexpr auto rows = [] {
    auto five_keys = int_rows<200>;
    for (int_row& row : five_keys) row.key %= 3;
    return five_keys;
  }();
  constexpr auto by_radix = sorted(rows, {}, &int_row::key);
  constexpr auto by_merge = sorted(rows, by_key);
  auto at_run_time = rows;

  check_sorted_copy(rows, by_radix, by_key);
  CHECK(by_merge == by_radix);
  CHECK(sorted(at_run_time, {}, &int_row::key) == by_radix);
}

TEST_CASE("a list of every length and pattern is sorted at run time") {
  for (const pattern shape : all_patterns)
    for (std::size_t size = 0; size <= 70; ++size) {
      CAPTURE(size);
      INFO(std::string(name_of(shape)));
      foldsort::fixed_list<int_row, 70> rows;
      for (std::size_t i = 0; i != size; ++i)
        rows.push_back({static_cast<int>(key_at(shape, i, size)), static_cast<int>(i)});

      auto expected = sorted(rows, by_key);
      check_sorted_copy(rows, expected, by_key);

      const auto order = foldsort::argsort(rows, by_key);
      CHECK(std::ranges::equal(order, expected, {}, [&](std::size_t i) { return rows[i]; }));

      expected.erase(std::ranges::unique(expected, {}, &int_row::key).begin(), expected.end());
      CHECK(foldsort::sorted_unique(rows, by_key) == expected);
    }
}

TEST_CASE("rows that own memory are copied") {
  const std::array<std::string, 3> rows{"pear", std::string(40, 'z'), "fig"};
  CHECK(sorted(rows) == std::array{rows[2], rows[0], rows[1]});
}

TEST_CASE("a comparator that is no order still yields a permutation") {
  const auto rows = int_rows<33>;
  std::size_t tosses = 0;
  const auto shuffled = sorted(rows, [&](auto, auto) { return random_bits(tosses++) % 2 == 0; });
  CHECK(std::ranges::is_permutation(shuffled, rows));
}

namespace {

using limits = std::numeric_limits<double>;
using double_row = keyed_row<double>;

// Arrangement number `index` of the six awkward doubles.
constexpr auto awkward_doubles(std::size_t index) {
  std::array values{limits::quiet_NaN(), -limits::quiet_NaN(), 0.0, -0.0,
                    limits::infinity(),  -limits::infinity()};
  for (std::size_t size = 6; size != 1; index /= size--)
    std::swap(values[size - 1], values[index % size]);
  return with_tags(values);
}

template <std::size_t First>
constexpr auto sorted_arrangements = [] {
  std::array<std::array<double_row, 6>, 360> results{};
  for (std::size_t i = 0; i != results.size(); ++i)
    results[i] = sorted(awkward_doubles(First + i), {}, &double_row::key);
  return results;
}();

} // namespace

TEST_CASE("NaNs, zeros and infinities, in all 720 orders") {
  const auto before = [](double_row a, double_row b) {
    return a.key == a.key && (b.key != b.key || a.key < b.key);
  };
  for (std::size_t i = 0; i != 720; ++i) {
    CAPTURE(i);
    const auto rows = awkward_doubles(i);
    check_sorted_copy(rows, i < 360 ? sorted_arrangements<0>[i] : sorted_arrangements<360>[i - 360],
                      before);
    check_sorted_copy(rows, sorted(rows, {}, &double_row::key), before);
  }
}

namespace {

template <int Parity>
int parity() {
  return Parity;
}

struct command {
  const char* name;
  int (*run)();
};

constexpr auto commands = [] {
  std::array<command, 600> rows{};
  for (std::size_t i = 0; i != rows.size(); ++i)
    rows[i] = {scattered_name(i).data(), scattered_name(i).size() % 2 == 0 ? parity<0> : parity<1>};
  return rows;
}();

} // namespace

TEST_CASE("C string keys are sorted as text, and their functions go with them") {
  constexpr auto table = sorted(commands, {}, &command::name);
  CHECK(std::ranges::is_sorted(
      table, [](auto a, auto b) { return std::strcmp(a, b) < 0; }, &command::name));
  CHECK(std::ranges::is_permutation(table, commands, {}, &command::name, &command::name));
  CHECK(std::ranges::all_of(
      table, [](command row) { return row.run() == static_cast<int>(std::strlen(row.name) % 2); }));
}
