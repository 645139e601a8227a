// The sizes that one evaluation is promised to reach, at the compiler's default limits.
#include "runtime_tests/support/sorted_copy.hpp"
#include "static_tests/support/tables.hpp"

#include <foldsort/sort/sorted.hpp>

#include <doctest/doctest.h>

using namespace support;
using foldsort::sorted;

namespace {

#ifdef __clang__
constexpr std::size_t lambda_reach = 16'000;
#else
constexpr std::size_t lambda_reach = 26'000;
#endif

template <const auto& Table, auto... Order>
constexpr auto in_one_evaluation = sorted(Table, Order...);

template <pattern Shape>
void check_ints() {
  check_sorted_copy(keys<int, 100'000, Shape>, in_one_evaluation<keys<int, 100'000, Shape>>);
}

template <std::size_t N, pattern Shape>
void check_by_member() {
  check_sorted_copy(int_rows<N, Shape>,
                    in_one_evaluation<int_rows<N, Shape>, foldsort::less, &int_row::key>, by_key);
}

template <pattern Shape>
void check_by_lambda() {
  check_sorted_copy(int_rows<lambda_reach, Shape>,
                    in_one_evaluation<int_rows<lambda_reach, Shape>, by_key>, by_key);
}

} // namespace

TEST_CASE("100,000 ints") {
  check_ints<pattern::random>();
  check_ints<pattern::descending>();
}

// Also where the digit reaches its full width, and where row numbers outgrow 16 bits.
TEST_CASE("65,536 rows by a member") {
  check_by_member<65'536, pattern::random>();
  check_by_member<32'767, pattern::organ_pipe>();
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

TEST_CASE("rows by a lambda") {
  check_by_lambda<pattern::random>();
  check_by_lambda<pattern::descending>();
  check_by_lambda<pattern::equal>();
}
