// A stable sorted copy of a table.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/judging/judge.hpp>   // IWYU pragma: export
#include <foldsort/core/detail/table_algorithm.hpp> // IWYU pragma: export
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/sort/constant/stable_permutation.hpp>

namespace foldsort {
namespace detail {

// The name is for the compiler to print when it runs out of steps.
template <class Table, class Comp, class Proj>
constexpr auto if_too_large_use_sorted_v(const Table& table, Comp& comp, Proj& proj) {
  constexpr std::size_t capacity = capacity_v<Table>;
  const auto rows = detail::rows_of(table);
  const std::size_t size = detail::size_of(table);
  constant::permutation<capacity> perm(size);
  constant::stable_permutation(perm, rows, comp, proj);
  detail::require_order<scrutiny::sorted>(perm, size, rows, comp, proj);
  if constexpr (traits_of<Table>::always_full) {
    return constant::gather_array<row_t<Table>, capacity>(rows, perm);
  } else {
    return constant::gather_list<fixed_list<row_t<Table>, capacity>>(rows, perm, size);
  }
}

struct sorted_algorithm {
  template <class Table, class Comp, class Proj>
  static constexpr auto apply(const Table& table, Comp& comp, Proj& proj) {
    return detail::if_too_large_use_sorted_v(table, comp, proj);
  }
};

} // namespace detail

/// `sorted(table, comp, proj)`: a copy of the table in order, with equal rows as they came. `comp`
/// defaults to `less`, and compares the keys that `proj` takes from the rows. A `fixed_list` comes
/// back as a `fixed_list`, and a table of fixed length as a `std::array`. O(n log n), with no heap.
/// If the compiler runs out of steps, use `sorted_v`.
inline constexpr detail::table_algorithm<detail::sorted_algorithm> sorted{};

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
