// The counting passes, on each kind of key, from one row past what a single evaluation is given.
#include "runtime_tests/support/sorted_copy.hpp"
#include "static_tests/support/tables.hpp"

#include <foldsort/check/sorted.hpp>
#include <foldsort/sort/sorted_v.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <vector>

using namespace support;
using foldsort::sorted_v;

namespace {

using job = foldsort::detail::staged::job<keys<int, 1>, foldsort::less, std::identity{}>;
constexpr std::size_t many = job::load.leaf + 1;

template <const auto& Table, auto Comp>
void check_numbers() {
  std::vector expected(Table.begin(), Table.end());
  std::ranges::sort(expected, Comp);
  CHECK(std::ranges::equal(sorted_v<Table, Comp>, expected));
}

constexpr auto floats = [] {
  std::array<keyed_row<float>, many> rows{};
  const std::int8_t* const in = keys<std::int8_t, many>.data();
  keyed_row<float>* const out = rows.data();
  for (std::size_t i = 0; i != many; ++i)
    out[i] = {static_cast<float>(in[i]) / 4, static_cast<int>(i)};
  return rows;
}();

} // namespace

TEST_CASE("sorted_v on integers of each width and sign") {
  check_numbers<keys<std::int8_t, many>, foldsort::less>();
  check_numbers<keys<std::int64_t, many>, foldsort::greater>();
  check_numbers<keys<unsigned, many, pattern::organ_pipe>,
                foldsort::less>(); // Its top digit is idle.
}

TEST_CASE("sorted_v on rows by a member keeps ties in order") {
  const auto falling = [](const auto& a, const auto& b) { return b.key < a.key; };
  check_sorted_copy(floats, sorted_v<floats, foldsort::greater, &keyed_row<float>::key>, falling);
  check_sorted_copy(int_rows<many>, sorted_v<int_rows<many>, {}, &int_row::key>, by_key);
}

TEST_CASE("sorted_v on two members that make one number") {
  using row = keyed_row<std::int8_t>;
  static constexpr auto rows = with_tags(keys<std::int8_t, many>);
  const auto falling = [](const row& a, const row& b) {
    return std::tie(b.key, b.tag) < std::tie(a.key, a.tag);
  };
  check_sorted_copy(rows, sorted_v<rows, foldsort::greater, foldsort::by(&row::key, &row::tag)>,
                    falling);
}

TEST_CASE("check_sorted takes 250,000 ints in one evaluation") {
  static constexpr auto rising = [] {
    std::array<int, 250'000> all{};
    int* const out = all.data();
    for (int i = 0; i != 250'000; ++i) out[i] = i;
    return all;
  }();
  static_assert(foldsort::check_sorted(rising));
  CHECK(sorted_v<rising> == rising);
}

TEST_CASE("sorted_v with a lambda, past the reach of one evaluation") {
  check_sorted_copy(int_rows<33'000>, sorted_v<int_rows<33'000>, by_key>, by_key);
}
