// Runs sorting networks over cheap elements, with no branch on what a comparison says.
#pragma once

#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/sort/runtime/shared/branchless.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/float_rank.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>
#include <foldsort/sort/runtime/shared/network.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::runtime {

template <class T, class Less>
concept ranked_float = ieee_float<T> && by_value<Less, T>;

template <class Kind, int Size, class It, class Less, std::size_t... Step>
constexpr void run_unrolled(It first, Less less, std::index_sequence<Step...>) {
  constexpr const auto& steps = networks<Kind, Size>.exchanges;
  (runtime::put_in_order(first + steps[Step].low, first + steps[Step].high, less), ...);
}

// Sorts exactly Size elements in straight-line code. Scalars are sorted in registers.
template <class Kind, int Size, class It, class Less>
constexpr void unrolled_network_sort(It first, Less less) {
  using T = value_t<It>;
  constexpr auto steps = std::make_index_sequence<network_table<Kind, Size, Size>::length>{};
  [&]<int... Nth>(std::integer_sequence<int, Nth...>) {
    if constexpr (ranked_float<T, Less> && !std::is_same_v<Kind, transposition>) {
      bits_t<T> ranks[]{float_rank<T>::of(first[Nth])...};
      using Comp = std::conditional_t<ascending_values<Less, T>, less_fn, greater_fn>;
      runtime::run_unrolled<Kind, Size>(ranks + 0, key_order<Comp, identity>{}, steps);
      (float_rank<T>::store(ranks[Nth], first[Nth]), ...);
    } else if constexpr (std::is_scalar_v<T>) {
      T values[]{first[Nth]...};
      runtime::run_unrolled<Kind, Size>(values + 0, less, steps);
      ((first[Nth] = values[Nth]), ...);
    } else {
      runtime::run_unrolled<Kind, Size>(first, less, steps);
    }
  }(std::make_integer_sequence<int, Size>{});
}

// Sorts up to Capacity elements, reading the exchanges for their number from a table.
template <class Kind, int Capacity, class It, class Less>
constexpr void network_sort(It first, It last, Less less) {
  const auto size = static_cast<int>(last - first);
  if (size < 2) return;
  constexpr const auto& table = networks<Kind, 2, Capacity>;
  for (const exchange *step = table.begin(size), *end = table.end(size); step != end; ++step)
    runtime::put_in_order(first + step->low, first + step->high, less);
}

// The same from the one network of Capacity, which takes less flash. The missing elements count as
// the greatest, so the exchanges that reach them would change nothing.
template <int Capacity, class It, class Less>
constexpr void compact_network_sort(It first, It last, Less less) {
  for (const exchange step : networks<odd_even_merge, Capacity>.exchanges)
    if (step.high < last - first) runtime::put_in_order(first + step.low, first + step.high, less);
}

} // namespace foldsort::detail::runtime

FOLDSORT_DETAIL_END_OWN_NAMES
