// What the type of a range says about its length.
#pragma once

#include <foldsort/core/concepts.hpp>

#include <cstddef>
#include <span>

namespace foldsort::detail::runtime {

struct extent {
  std::size_t capacity = std::dynamic_extent;
  bool always_full = false;
};

// Longer ranges all count as unbounded, so that they share one instance of each algorithm.
inline constexpr std::size_t largest_extent = 32;

template <extent Extent>
concept is_bounded = Extent.capacity <= largest_extent;

constexpr extent bounded(std::size_t capacity, bool always_full) {
  return capacity <= largest_extent ? extent{capacity, always_full} : extent{};
}

template <class Range>
inline constexpr extent extent_of{};
template <any_table Table>
inline constexpr extent extent_of<Table> =
    runtime::bounded(capacity_v<Table>, traits_of<Table>::always_full);
template <class T, std::size_t N>
inline constexpr extent extent_of<std::span<T, N>> = runtime::bounded(N, true);

} // namespace foldsort::detail::runtime
