#include "runtime_tests/support/intervals.hpp"
#include "runtime_tests/support/failure.hpp"
#include "static_tests/support/address_blocks.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/table/interval_index.hpp>

#include <doctest/doctest.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace {

using foldsort::interval_index_v;
using support::innermost_by_scan;

template <class Bound>
struct band {
  Bound first, last;
};

// N intervals that nest at random, in the order in which they end. The gaps between bounds vary
// from one to hundreds, so some buckets of the guide are crowded and others empty.
template <class Bound, std::size_t N>
constexpr auto nested = [] {
  std::array<band<Bound>, N> rows{};
  std::array<int, N> open{};
  int point = -3000;
  for (std::size_t turn = 0, depth = 0, closed = 0; closed != N; ++turn) {
    const std::uint64_t bits = support::random_bits(turn);
    point += bits % 16 == 0 ? static_cast<int>(bits >> 56U) + 1 : 1;
    if (depth == 0 || (depth + closed != N && (bits >> 8U) % 100 < 52)) {
      open[depth++] = point;
    } else {
      rows[closed++] = {static_cast<Bound>(open[--depth]), static_cast<Bound>(point)};
    }
  }
  return rows;
}();

// Tries each bound and the points beside it, and counts the wrong answers.
template <class Bound, std::size_t N>
int mistakes_among() {
  const auto& rows = nested<Bound, N>;
  const auto index = interval_index_v<nested<Bound, N>, &band<Bound>::first, &band<Bound>::last>;
  int mistakes = 0;
  const auto attempt = [&](auto point) {
    mistakes += index.get_if(point) == innermost_by_scan(rows, point) ? 0 : 1;
  };
  for (const auto& [first, last] : rows)
    for (const int beside : {-1, 0, 1})
      attempt(first + static_cast<Bound>(beside)), attempt(last + static_cast<Bound>(beside));
  attempt(std::numeric_limits<Bound>::lowest());
  attempt(std::numeric_limits<Bound>::max());
  return mistakes;
}

enum page : unsigned char { first_page };

constexpr auto pages = [] {
  std::array<band<page>, 60> rows{};
  for (unsigned i = 0; i != rows.size(); ++i) rows[i] = {page(4 * i + 8), page(4 * i + 10)};
  return rows;
}();

} // namespace

TEST_CASE("interval index: every set of up to three intervals over three points") {
  support::tally sets;
  support::examine_every_set<3, 3>(sets);
  CHECK(sets.accepted + sets.refused == 120);
  CHECK(sets.accepted == 37);
}

TEST_CASE("interval index: nesting, with and without a guide, and across evaluations") {
  constexpr std::size_t fewest = foldsort::detail::fewest_with_a_guide;
  CHECK(mistakes_among<int, fewest - 1>() == 0);
  CHECK(mistakes_among<int, fewest>() == 0);
  CHECK(mistakes_among<double, 100>() == 0);
  CHECK(mistakes_among<int, 2100>() == 0);
}

TEST_CASE("interval index: a guide takes a point of any type by its value") {
  const auto index = interval_index_v<nested<int, 32>, &band<int>::first, &band<int>::last>;
  for (int halves = -6020; halves != -4000; ++halves)
    CHECK(index.get_if(halves / 2.0) == innermost_by_scan(nested<int, 32>, halves / 2.0));

  const auto by_page = interval_index_v<pages, &band<page>::first, &band<page>::last>;
  for (int point = -300; point != 600; ++point)
    CHECK(by_page.contains(point) == (point >= 8 && point < 248 && point % 4 != 3));
}

TEST_CASE("interval index: nested address blocks") {
  using support::address_block, support::address_blocks;
  const auto index = interval_index_v<address_blocks, &address_block::first, &address_block::last>;
  std::vector<band<std::int64_t>> plain;
  for (const address_block& block : address_blocks) plain.push_back({block.first, block.last()});
  for (const auto& [first, last] : plain) {
    for (std::int64_t beside = -256; beside <= 256; ++beside) {
      for (const std::int64_t point : {first + beside, last + beside}) {
        const auto* const row = innermost_by_scan(plain, point);
        CHECK(index.get_if(point) ==
              (row != nullptr ? &address_blocks[row - plain.data()] : nullptr));
      }
    }
  }
  CHECK(support::failure_of([&] { return index.at(support::address(8, 8, 8, 8)); }) ==
        "interval index: no interval holds the point");
}
