// What the type of a range says about its length. The lengths come from the table traits.
#pragma once

#include <foldsort/core/detail/table.hpp>

#include <cstddef>
#include <span>
#include <utility>

namespace foldsort::detail::runtime {

struct extent {
  std::size_t capacity = unbounded;
  bool always_full = false;
  // Whether the type only claims that length. A class derived from `std::array<int, 9>` may have an
  // `end()` of its own, so the caller must count, and use `extent{}` if the claim is false.
  bool needs_check = false;
};

// Longer ranges all count as unbounded, so that they share one instance of each algorithm.
inline constexpr std::size_t largest_extent = 32;

template <extent Extent>
concept is_bounded = Extent.capacity <= largest_extent;

template <class Table>
consteval extent extent_of_table(bool needs_check) {
  return capacity_v<Table> <= largest_extent
             ? extent{capacity_v<Table>, traits_of<Table>::always_full, needs_check}
             : extent{};
}

// The table traits are asked only about the types below. They need a const `begin()`, which a range
// that is sorted in place may lack.
template <class Range>
inline constexpr extent extent_of{};
template <container Table>
inline constexpr extent extent_of<Table> = runtime::extent_of_table<Table>(false);
template <class T, std::size_t N>
inline constexpr extent extent_of<std::span<T, N>> =
    runtime::extent_of_table<std::span<T, N>>(false);

template <class Range>
using array_base_t = decltype(detail::array_base_of(std::declval<Range&>()));

// A class derived from std::array.
template <class Range>
  requires(!container<Range>) && requires { typename array_base_t<Range>; }
inline constexpr extent extent_of<Range> = runtime::extent_of_table<array_base_t<Range>>(true);

} // namespace foldsort::detail::runtime
