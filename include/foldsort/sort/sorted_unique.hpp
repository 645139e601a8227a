// A sorted copy of a table, without repeats.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/sort/constant/stable_order.hpp>

#include <cstddef>

namespace foldsort {
namespace detail {

// The name is for the compiler to print when it runs out of steps.
template <class Table, class Comp, class Proj>
constexpr auto if_too_large_use_sorted_unique_v(const Table& table, Comp& comp, Proj& proj) {
  constexpr std::size_t capacity = capacity_v<Table>;
  const auto* rows = detail::rows_of(table);
  const std::size_t size = detail::size_of(table);
  constant::permutation<capacity> order(size);
  constant::stable_order<capacity>(order, size, rows, comp, proj);

  auto&& before = detail::row_order(comp, proj);
  std::size_t kept = size == 0 ? 0 : 1;
  for (std::size_t i = 1; capacity > 1 && i < size; ++i) // GCC would warn about a list of one.
    if (before(rows[order.at[kept - 1]], rows[order.at[i]])) order.at[kept++] = order.at[i];
  return constant::gather_list<fixed_list<row_t<Table>, capacity>>(rows, order, kept);
}

struct sorted_unique_algorithm {
  template <class Table, class Comp, class Proj>
  static constexpr auto apply(const Table& table, Comp& comp, Proj& proj) {
    return detail::if_too_large_use_sorted_unique_v(table, comp, proj);
  }
};

} // namespace detail

/// `sorted_unique(table, comp, proj)`: a `fixed_list` of the table's rows in order, with only the
/// first of each set of equal rows.
inline constexpr detail::table_algorithm<detail::sorted_unique_algorithm> sorted_unique{};

} // namespace foldsort
