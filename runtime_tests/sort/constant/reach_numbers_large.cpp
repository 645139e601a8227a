// The sizes that one evaluation reached in a release, at the default limits, and so must reach for
// ever.
#include "runtime_tests/support/sorted_copy.hpp"
#include "static_tests/support/published_reach.hpp"
#include "static_tests/support/tables.hpp"

#include <foldsort/sort/sorted.hpp>

#include <doctest/doctest.h>

using namespace support;
using foldsort::sorted;

namespace {

template <const auto& Table, auto... Order>
constexpr auto in_one_evaluation = sorted(Table, Order...);

template <pattern Shape>
void check_ints() {
  check_sorted_copy(keys<int, reach::ints, Shape>,
                    in_one_evaluation<keys<int, reach::ints, Shape>>);
}

template <std::size_t N, pattern Shape>
void check_by_member() {
  check_sorted_copy(int_rows<N, Shape>,
                    in_one_evaluation<int_rows<N, Shape>, foldsort::less, &int_row::key>, by_key);
}

template <pattern Shape>
void check_by_lambda() {
  check_sorted_copy(int_rows<reach::rows_by_lambda, Shape>,
                    in_one_evaluation<int_rows<reach::rows_by_lambda, Shape>, by_key>, by_key);
}

} // namespace

TEST_CASE("ints") {
  check_ints<pattern::random>();
  check_ints<pattern::descending>();
}

TEST_CASE("rows by a member") {
  check_by_member<reach::rows_by_member, pattern::random>();
  check_by_member<65'535, pattern::organ_pipe>(); // Where row numbers outgrow 16 bits.
}

// More rows than Clang 19 has room for in one pack.
TEST_CASE("65,537 rows that cannot be assigned") {
  struct frozen {
    const int key = 0;
  };
  static constexpr std::array<frozen, 65'537> rows{{{3}, {-1}, {2}}};
  static constexpr auto result = sorted(rows, {}, &frozen::key);
  CHECK(result.front().key == -1);
  CHECK(result[65'535].key == 2);
  CHECK(result.back().key == 3);
}

TEST_CASE("rows by a lambda") { check_by_lambda<pattern::random>(); }

TEST_CASE("100,000 rows by a lambda, if they are in order") {
  static constexpr auto rows = [] {
    std::array<int_row, 100'000> all{};
    int_row* const out = all.data();
    for (int i = 0; i != 100'000; ++i) out[i] = {i / 2, i};
    return all;
  }();
  CHECK(in_one_evaluation<rows, by_key> == rows);
}
