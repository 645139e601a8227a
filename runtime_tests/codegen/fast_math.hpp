// The documented order of floats, through every kind of call. Two units compile this, one of them
// with -ffast-math, so it makes and judges floats by their bits alone.
#pragma once

#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

struct reading {
  double value;
};

namespace { // NOLINT(misc-anonymous-namespace-in-header): each unit needs its own copy.

// Minus infinity, -1, the least number above zero, 1, 2, 4, infinity and a negative NaN.
constexpr std::array<std::uint64_t, 8> rising{0xFFF0ULL << 48, 0xBFF0ULL << 48, 1,
                                              0x3FF0ULL << 48, 0x4000ULL << 48, 0x4010ULL << 48,
                                              0x7FF0ULL << 48, 0xFFF8ULL << 48};

// N / 8 of each, out of order.
template <class Row, std::size_t N>
constexpr std::array<Row, N> mixed(std::size_t start) {
  std::array<std::uint64_t, N> bits{};
  for (std::size_t i = 0; i != N; ++i) bits[i] = rising[(start + i * 3) % 8];
  return std::bit_cast<std::array<Row, N>>(bits);
}

template <class Row, std::size_t N>
constexpr bool is_right(const std::array<Row, N>& rows, std::size_t from = 0, std::size_t to = N) {
  const auto bits = std::bit_cast<std::array<std::uint64_t, N>>(rows);
  while (from != to && bits[from] == rising[from / (N / 8)]) ++from;
  return from == to;
}

template <class Row, std::size_t N>
constexpr bool every_sort_is_right(std::size_t start, auto... order) {
  const auto input = mixed<Row, N>(start);
  auto a = input, b = input, c = input, d = input;
  foldsort::sort(a, order...);
  foldsort::stable_sort(b, order...);
  foldsort::partial_sort(c, c.begin() + N / 2, order...);
  foldsort::nth_element(d, d.begin() + N / 2, order...);
  return is_right(a) && is_right(b) && is_right(c, 0, N / 2) && is_right(d, N / 2, N / 2 + 1) &&
         is_right(foldsort::sorted(input, order...)) && foldsort::check_sorted(a, order...) &&
         !foldsort::diagnose_sorted(input, order...) &&
         foldsort::sorted_unique(input, order...).size() == 8;
}

constexpr bool keeps_the_order(std::size_t start) {
  const auto values = mixed<double, 8>(start);
  const auto in_order = foldsort::sorted(values);
  const double &four = in_order[5], &not_a_number = in_order[7];
  const auto small_set = foldsort::make_set<double>({1.0, 2.0, 4.0});
  return every_sort_is_right<double, 8>(start) && every_sort_is_right<double, 96>(start) &&
         every_sort_is_right<reading, 96>(start, foldsort::less, &reading::value) &&
         small_set.contains(four) && !small_set.contains(not_a_number) &&
         foldsort::make_set(values).contains(not_a_number);
}
static_assert(keeps_the_order(1));

bool keeps_the_order_at_run_time() {
  const volatile std::size_t zero = 0;
  for (std::size_t start = 0; start != 8; ++start)
    if (!keeps_the_order(start + zero)) return false;
  const auto in_order = foldsort::sorted(mixed<double, 8>(zero));
  const long double wide[]{in_order[5], in_order[7]};
  return foldsort::less(wide[0], wide[1]) && !foldsort::less(wide[1], wide[0]);
}

} // namespace

bool fast_unit_keeps_the_order();
