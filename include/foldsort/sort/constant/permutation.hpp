// What the kernels produce: the numbers of the rows, in sorted order. The rows themselves stay
// still, so they need not be assignable.
#pragma once

#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail::constant {

// The type of a row's number. It is small, since at run time the numbers lie on the stack. Its
// greatest value is kept free, to mark the end of a linked list.
template <std::size_t Capacity>
using position = std::conditional_t<(Capacity < UINT16_MAX || sizeof(std::size_t) == 2),
                                    std::uint16_t, std::uint32_t>;

// Whether a kernel must also record which rows have equal keys, in `is_tied`.
enum class marking { none, ties };

// `at[place]` is the number of the row that belongs at that place. A key with several columns is
// sorted by the first, and then each group of tied rows by the next.
template <std::size_t Capacity>
struct permutation : scratch<position<Capacity>, Capacity> {
  static constexpr std::size_t capacity = Capacity;

  constexpr explicit permutation(std::size_t rows)
      : scratch<position<Capacity>, Capacity>(rows), is_tied(rows), size(rows) {}

  // Whether the row at a place ties with the one before it. Read it only if `has_ties`.
  scratch<bool, Capacity> is_tied;
  std::size_t size;
  bool has_ties = false;
  bool is_fresh = true; // No column has been sorted by yet, and `at` is not set.
};

} // namespace foldsort::detail::constant
