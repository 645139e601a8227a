// What a check found.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>

namespace foldsort {

/// What a check found wrong. Each value says how to read the rows of the `finding`.
enum class fault {
  /// The check passed.
  none,
  /// The key of `row` is less than that of `other_row`, which comes just before it.
  out_of_order,
  /// `row` repeats the key of `other_row`, which comes earlier.
  repeated_key,
  /// The comparator puts the key of `row` before itself, as `<=` does.
  not_irreflexive,
  /// The comparator puts each of `row` and `other_row` before the other.
  not_asymmetric,
  /// The comparator puts `row` before `other_row`, and that before `third_row`, but not `row`
  /// before `third_row`.
  not_transitive,
  /// `row` ties with `other_row`, and that with `third_row`, but `row` does not tie with
  /// `third_row`.
  equivalence_not_transitive,
  /// `row` of the first table has no partner in the second.
  only_in_first,
  /// `row` of the second table has no partner in the first.
  only_in_second,
  /// The key of `row` does not satisfy the predicate.
  not_satisfied,
};

/// The result of a `diagnose_*`. Rows count from zero, in the table as it was given; one that the
/// fault does not involve is zero.
struct finding {
  /// What is wrong, or `fault::none` if the check passed.
  fault kind = fault::none;
  /// The row that is at fault, counting from zero.
  std::size_t row = 0;
  /// The second row that the fault involves, or zero if it involves only one.
  std::size_t other_row = 0;
  /// The third row that a fault of transitivity involves, and otherwise zero.
  std::size_t third_row = 0;

  /// True if the check passed.
  constexpr explicit operator bool() const noexcept { return kind == fault::none; }
  /// Whether the two findings have the same kind and rows.
  friend constexpr bool operator==(const finding&, const finding&) = default;
};

} // namespace foldsort
