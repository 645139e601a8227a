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

// How many of N rows satisfy `is_before`, given that those come first.
//
// The first step leaves a power of two, so that each later one is a constant. With no loop and no
// branch to mispredict, the processor can run one lookup while it finishes the last.
template <std::size_t N, class Row, class Predicate, std::size_t... Step>
constexpr std::size_t count_before(const Row* rows, Predicate is_before,
                                   std::index_sequence<Step...>) {
  constexpr std::size_t span = std::bit_floor(N);
  std::size_t count = (N - span + 1) * static_cast<std::size_t>(is_before(rows[N - span]));
  ((count +=
    (span / 2 >> Step) * static_cast<std::size_t>(is_before(rows[count + (span / 2 >> Step) - 1]))),
   ...);
  return count;
}

template <std::size_t N, class Row, class Predicate>
constexpr std::size_t count_before(const Row* rows, Predicate is_before) {
  if constexpr (N == 0) {
    return 0;
  } else {
    return detail::count_before<N>(
        rows, is_before,
        std::make_index_sequence<static_cast<std::size_t>(std::bit_width(N)) - 1>{});
  }
}

} // namespace foldsort::detail
