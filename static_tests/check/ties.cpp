// The linear test of ties. It must never accuse a sound order, must name three
// rows that do contradict each other, and must not depend on how the rows are cut into pieces.
#include <foldsort/check.hpp>

#include <array>
#include <cstddef>

namespace {

using namespace foldsort;

struct interval {
  int first, last;
};
constexpr auto wholly_before = [](interval a, interval b) { return a.last < b.first; };

template <std::size_t N>
constexpr finding contradiction_in(const std::array<interval, N>& rows, std::size_t step = N) {
  auto comp = wholly_before;
  detail::identity whole;
  for (std::size_t first = 0; first < N; first += step) {
    const finding found = detail::check_each_row<detail::scrutiny::grouped>(
        detail::as_written{}, N, rows.data(), comp, whole, first,
        first + step < N ? first + step : N);
    if (!found) return found;
  }
  return {};
}

template <std::size_t N>
constexpr bool is_caught_in_pieces_of_any_size(const std::array<interval, N>& rows) {
  const auto tie = [&](std::size_t a, std::size_t b) {
    return !wholly_before(rows[a], rows[b]) && !wholly_before(rows[b], rows[a]);
  };
  for (std::size_t step = 1; step <= N; ++step) {
    const auto [kind, a, b, c] = contradiction_in(rows, step);
    if (kind != fault::equivalence_not_transitive || !tie(a, b) || !tie(b, c) || tie(a, c))
      return false;
  }
  return true;
}

constexpr interval outer{0, 9}, low{1, 2}, high{5, 6}, apart{20, 29};
static_assert(is_caught_in_pieces_of_any_size(std::array{outer, low, high}));
static_assert(is_caught_in_pieces_of_any_size(std::array{low, outer, high}));
static_assert(is_caught_in_pieces_of_any_size(std::array{low, high, outer}));
static_assert(is_caught_in_pieces_of_any_size(std::array{high, outer, low}));
static_assert(is_caught_in_pieces_of_any_size(std::array{outer, outer, low, low, high, apart}));
static_assert(is_caught_in_pieces_of_any_size(std::array{low, outer, low, high}));
static_assert(is_caught_in_pieces_of_any_size(std::array{low, high, outer, high}));
static_assert(contradiction_in(std::array{outer, low, outer, high}).kind != fault::none);

constexpr std::array sound{low, low, low, high, apart, apart};
static_assert(contradiction_in(sound, 1));
static_assert(contradiction_in(sound, 2));
static_assert(contradiction_in(sound, 4));
static_assert(contradiction_in(sound));

} // namespace
