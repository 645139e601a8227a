// Bisection over a number of rows that is known at compile time.
#pragma once

#include <bit>
#include <cstddef>
#include <utility>

namespace foldsort::detail {

// The outcome of a search. The index is in bounds even after a miss, so that a caller can choose
// between the outcomes without a branch.
struct location {
  std::size_t index;
  bool found;
};

// The first step leaves a power of two, so that each later one is a constant. With no loop and no
// branch to mispredict, the processor can run one lookup while it finishes the last.
template <std::size_t N, class Predicate, std::size_t... Step>
constexpr std::size_t count_in_line(Predicate is_before, std::index_sequence<Step...>) {
  constexpr std::size_t span = std::bit_floor(N);
  std::size_t count = (N - span + 1) * std::size_t{is_before(N - span)};
  ((count += (span / 2 >> Step) * std::size_t{is_before(count + (span / 2 >> Step) - 1)}), ...);
  return count;
}

// How many of the places 0 to N - 1 satisfy `is_before`, given that those come first. Where a
// comparison is long, a copy of it for each step would only cost space.
template <std::size_t N, bool InLine, class Predicate>
constexpr std::size_t count_before(Predicate is_before) {
  if constexpr (N != 0 && InLine) {
    constexpr auto steps = static_cast<std::size_t>(std::bit_width(N)) - 1;
    return detail::count_in_line<N>(is_before, std::make_index_sequence<steps>{});
  } else {
    std::size_t low = 0;
    for (std::size_t high = N; low != high;) {
      const std::size_t middle = low + (high - low) / 2;
      is_before(middle) ? low = middle + 1 : high = middle;
    }
    return low;
  }
}

} // namespace foldsort::detail
