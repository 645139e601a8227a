// Ranges of the user's own whose types claim a length. Only their iterators are believed.
#include "runtime_tests/support/specification.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cstddef>
#include <span>
#include <type_traits>
#include <vector>

namespace {

using namespace support;
using row = plain_row<8>;
using foldsort::detail::runtime::extent_of;

// The rows are an allocation of their own, so AddressSanitizer sees any step outside them.
template <class Claim>
struct claiming : Claim {
  std::vector<row>* rows = nullptr;
  row* begin() { return rows->data(); }
  row* end() { return rows->data() + rows->size(); }
};

using by_base = std::array<row, 5>;
struct by_extent {
  [[maybe_unused]] static constexpr std::size_t extent = 5;
};
struct by_size {
  static constexpr std::size_t size() { return 5; }
};
struct by_variables {
  std::size_t size = 5;
  std::size_t extent = 5;
};

struct samples : std::array<int, 9> {};

static_assert(extent_of<samples>.capacity == foldsort::detail::capacity_v<samples>);
static_assert(extent_of<samples>.always_full && extent_of<samples>.needs_check);
static_assert(extent_of<claiming<by_base>>.capacity == 5);
static_assert(extent_of<std::span<int, 9>>.capacity == 9);
static_assert(!extent_of<std::span<int, 9>>.needs_check);

template <class Range>
void check_every_algorithm(std::size_t length) {
  CAPTURE(length);
  const tagged_list input = tagged_input(pattern::random, length, 3), sorted = specification(input);
  const auto check = [&](promise kept, auto call) {
    auto rows = rows_from<std::vector<row>>(input);
    Range range{};
    range.rows = &rows;
    call(range);
    check_outcome(tagged_from(rows), input, sorted, kept);
  };
  const auto size = static_cast<std::ptrdiff_t>(length), half = size / 2;
  const auto key = &row::key;
  check({0, size, false}, [&](Range& all) { foldsort::sort(all, {}, key); });
  check({0, size, true}, [&](Range& all) { foldsort::stable_sort(all, {}, key); });
  check({0, size, true},
        [&](Range& all) { foldsort::stable_sort_with(all, std::span<row>{}, {}, key); });
  check({0, half, false},
        [&](Range& all) { foldsort::partial_sort(all, all.begin() + half, {}, key); });
  check({half, size == 0 ? half : half + 1, false},
        [&](Range& all) { foldsort::nth_element(all, all.begin() + half, {}, key); });
}

// Its const `begin()` is declared for every T, but compiles only if T is const.
template <class T>
struct mutable_only {
  T* first;
  T* begin() { return first; }
  T* end() { return first + 3; }
  auto begin() const {
    static_assert(std::is_const_v<T>);
    return first;
  }
};

} // namespace

TEST_CASE_TEMPLATE("in place: a range shorter than its type claims, as long, or longer", Claim,
                   by_base, by_extent, by_size, by_variables) {
  for (const std::size_t length : {0U, 1U, 4U, 5U, 6U, 17U, 100U})
    check_every_algorithm<claiming<Claim>>(length);
}

TEST_CASE("in place: a range that cannot be read as const") {
  std::array values{3, 1, 2};
  foldsort::sort(mutable_only<int>{values.data()});
  CHECK((values == std::array{1, 2, 3}));
}
