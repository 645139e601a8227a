// Tables of intervals, and two ways to search them, for the benchmarks on a PC and on a Cortex-M4.
#pragma once

#include <foldsort/table/interval_index.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace bench {

struct interval {
  std::uint32_t first, last;
  int value;
};

// An interval starts every `pitch` points, and holds about half of them.
inline constexpr std::uint32_t pitch = 64;

// N is a power of two, so to multiply by an odd number shuffles the rows.
template <std::size_t N, bool IsInOrder>
inline constexpr auto intervals = [] {
  std::array<interval, N> rows{};
  for (std::uint32_t i = 0; i != N; ++i) {
    const auto nth = static_cast<std::uint32_t>(IsInOrder ? i : i * std::uint64_t{0x9E3779B1} % N);
    rows[i] = {nth * pitch + nth % 7, nth * pitch + 7 + nth * 5 % 56, static_cast<int>(nth)};
  }
  return rows;
}();

template <std::size_t N, bool IsInOrder>
int by_index(std::uint32_t point) {
  const interval* const row =
      foldsort::interval_index_v<intervals<N, IsInOrder>, &interval::first, &interval::last>.get_if(
          point);
  return row != nullptr ? row->value : -1;
}

template <std::size_t N>
int by_hand(std::uint32_t point) {
  const auto& rows = intervals<N, true>;
  const auto after =
      std::upper_bound(rows.begin(), rows.end(), point,
                       [](std::uint32_t x, const interval& row) { return x < row.first; });
  return after != rows.begin() && point <= after[-1].last ? after[-1].value : -1;
}

} // namespace bench
