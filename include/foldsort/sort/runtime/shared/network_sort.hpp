// Runs sorting networks over cheap elements, with no branch on what a comparison says.
#pragma once

#include <foldsort/core/detail/number.hpp>
#include <foldsort/sort/runtime/shared/branchless.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>
#include <foldsort/sort/runtime/shared/network.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::runtime {

// The order in which to sort the ranks of floats.
template <class T, class Less>
using rank_order =
    key_order<std::conditional_t<sorts_downwards<Less, T>, greater_fn, less_fn>, identity>;

template <class Kind, int Size, class It, class Less, std::size_t... Step>
FOLDSORT_DETAIL_NO_FRAME constexpr void run_unrolled(It first, Less is_less,
                                                     std::index_sequence<Step...>) {
  constexpr const auto& steps = networks<Kind, Size>.exchanges;
  (runtime::put_in_order(first + steps[Step].low, first + steps[Step].high, is_less), ...);
}

// Scalars are copied to local variables, so that they are sorted in registers. Floats become their
// exact ranks there, except in a stable network: exact ranks tell apart floats that tie, such as
// the two zeros.
template <class Kind, class It, class Less, int... Nth>
constexpr void sort_places(It first, Less is_less, std::integer_sequence<int, Nth...>) {
  using T = value_t<It>;
  constexpr int size = sizeof...(Nth);
  constexpr auto steps = std::make_index_sequence<network_table<Kind, size, size>::length>{};
  if constexpr (ranks_will_do<Less, T> && !std::is_same_v<Kind, transposition>) {
    bits_t<T> ranks[]{detail::exact_rank_of(first[Nth])...};
    runtime::run_unrolled<Kind, size>(ranks + 0, rank_order<T, Less>{}, steps);
    ((first[Nth] = FOLDSORT_DETAIL_BIT_CAST(T, detail::bits_of_exact_rank<T>(ranks[Nth]))), ...);
  } else if constexpr (std::is_scalar_v<T>) {
    T values[]{first[Nth]...};
    runtime::run_unrolled<Kind, size>(values + 0, is_less, steps);
    ((first[Nth] = values[Nth]), ...);
  } else {
    runtime::run_unrolled<Kind, size>(first, is_less, steps);
  }
}

// Sorts exactly Size elements in straight-line code.
template <class Kind, int Size, class It, class Less>
constexpr void unrolled_network_sort(It first, Less is_less) {
  runtime::sort_places<Kind>(first, is_less, std::make_integer_sequence<int, Size>{});
}

// Sorts up to Capacity elements, reading the exchanges from a table.
template <class Kind, int Capacity, class It, class Less>
constexpr void network_sort(It first, It last, Less is_less) {
#ifdef __CUDA_ARCH__
  constexpr auto table = networks<Kind, 2, Capacity>; // A device cannot read the host's.
#else
  constexpr const auto& table = networks<Kind, 2, Capacity>;
#endif
  const int size = static_cast<int>(last - first);
  if (size < 2) return;
  for (const exchange *step = table.begin(size), *end = table.end(size); step != end; ++step)
    runtime::put_in_order(first + step->low, first + step->high, is_less);
}

} // namespace foldsort::detail::runtime
