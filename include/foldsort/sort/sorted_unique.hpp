// A sorted copy of a table, without repeats.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/judging/judge.hpp>   // IWYU pragma: export
#include <foldsort/core/detail/table_algorithm.hpp> // IWYU pragma: export
#include <foldsort/core/fixed_list.hpp>             // IWYU pragma: export
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/sort/constant/repeats.hpp>
#include <foldsort/sort/constant/stable_permutation.hpp>

#include <cstddef>

namespace foldsort {
namespace detail {

// The name is for the compiler to print when it runs out of steps.
template <class Table, class Comp, class Proj>
constexpr auto if_too_large_use_sorted_unique_v(const Table& table, Comp& comp, Proj& proj) {
  constexpr std::size_t capacity = capacity_v<Table>;
  const auto rows = detail::rows_of(table);
  const std::size_t size = detail::size_of(table);
  constant::permutation<capacity> perm(size);
  constant::stable_permutation<constant::marking::ties>(perm, rows, comp, proj);
  detail::require_order<scrutiny::distinct>(perm, size, rows, comp, proj);
  constant::drop_repeats(perm);
  return constant::gather_list<fixed_list<row_t<Table>, capacity>>(rows, perm, perm.size);
}

struct sorted_unique_algorithm {
  template <class Table, class Comp, class Proj>
  static constexpr auto apply(const Table& table, Comp& comp, Proj& proj) {
    return detail::if_too_large_use_sorted_unique_v(table, comp, proj);
  }
};

} // namespace detail

/// `sorted_unique(table, comp, proj)`: a `fixed_list` of the table's rows in order, with only the
/// first row of each key. O(n log n), with no heap. If the compiler runs out of steps, use
/// `sorted_unique_v`.
inline constexpr detail::table_algorithm<detail::sorted_unique_algorithm> sorted_unique{};

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
