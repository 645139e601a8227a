// The result of the kernels. They sort row numbers, so rows stay still and need not be assignable.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::constant {

// Whether the caller wants to know which rows are equal.
enum class ties { ignore, mark };

// A key with several parts is sorted by the first, then within each set of ties by the next.
template <std::size_t Capacity>
struct ordering : scratch<position<Capacity>, Capacity> {
  constexpr explicit ordering(std::size_t rows)
      : scratch<position<Capacity>, Capacity>(rows), is_tied(rows), size(rows) {}

  scratch<bool, Capacity> is_tied; // With the row before. It is set only if `has_ties`.
  std::size_t size;
  bool has_ties = false;
  bool is_fresh = true; // No part has been sorted by yet, and `at` is not set.
};

} // namespace foldsort::detail::constant

FOLDSORT_DETAIL_END_OWN_NAMES
