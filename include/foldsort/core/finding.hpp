// What a check found.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>

namespace foldsort {

/// What is wrong, and how to read the rows of the `finding`. Below, a, b and c are the keys of
/// `row`, `other_row` and `third_row`, `<` is the comparator, and `~` means that neither is less.
enum class fault {
  none,
  out_of_order,               ///< a < b, though `row` comes just after `other_row`.
  repeated_key,               ///< a ~ b, and `row` comes after `other_row`.
  not_irreflexive,            ///< a < a.
  not_asymmetric,             ///< a < b and b < a.
  not_transitive,             ///< a < b and b < c, but not a < c.
  equivalence_not_transitive, ///< a ~ b and b ~ c, but not a ~ c.
  only_in_first,              ///< `row` of the first table has no partner in the second.
  only_in_second,             ///< `row` of the second table has no partner in the first.
};

/// The result of a `diagnose_*`. Rows count from zero, in the table as it was given; one that the
/// fault does not involve is zero.
struct finding {
  fault kind = fault::none;
  std::size_t row = 0;
  std::size_t other_row = 0;
  std::size_t third_row = 0;

  /// True if the check passed.
  constexpr explicit operator bool() const noexcept { return kind == fault::none; }
  friend constexpr bool operator==(const finding&, const finding&) = default;
};

} // namespace foldsort
