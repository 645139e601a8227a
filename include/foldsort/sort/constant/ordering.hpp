// The result of the kernels. They sort row numbers, so rows stay still and need not be assignable.
#pragma once

#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail::constant {

// A row's number, in as few bytes of run-time stack as will do. One more is kept for a list's end.
template <std::size_t Capacity>
using position = std::conditional_t<(Capacity < UINT16_MAX || sizeof(std::size_t) == 2),
                                    std::uint16_t, std::uint32_t>;

// Whether the caller wants to know which rows are equal.
enum class ties { ignore, mark };

// A key with several columns is sorted by the first, then within each set of ties by the next.
template <std::size_t Capacity>
struct ordering : scratch<position<Capacity>, Capacity> {
  static constexpr std::size_t capacity = Capacity;

  constexpr explicit ordering(std::size_t rows)
      : scratch<position<Capacity>, Capacity>(rows), is_tied(rows), size(rows) {}

  scratch<bool, Capacity> is_tied; // With the row before. It is set only if `has_ties`.
  std::size_t size;
  bool has_ties = false;
  bool is_fresh = true; // No column has been sorted by yet, and `at` is not set.
};

} // namespace foldsort::detail::constant
