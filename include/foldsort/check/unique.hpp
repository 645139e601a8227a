// Does a table, in any order, repeat a key?
#pragma once

#include <foldsort/check/detail/report.hpp>
#include <foldsort/check/finding.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/sort/constant/stable_order.hpp>

#include <cstddef>

namespace foldsort {
namespace detail {

// The topmost row that repeats a key, given the stable order of the rows.
template <class Order, class Row, class Comp, class Proj>
constexpr finding first_repeat(const Order& order, std::size_t size, const Row* rows, Comp& comp,
                               Proj& proj) {
  auto&& before = detail::row_order(comp, proj);
  finding found;
  for (std::size_t i = 1; i < size; ++i)
    if (!before(rows[order.at[i - 1]], rows[order.at[i]]) && (found || order.at[i] < found.row))
      found = {fault::repeated_key, order.at[i], order.at[i - 1]};
  return found;
}

struct uniqueness {
  template <class Table, class Comp, class Proj>
  static constexpr finding apply(const Table& table, Comp& comp, Proj& proj) {
    const std::size_t size = detail::size_of(table);
    constant::permutation<capacity_v<Table>> order(size);
    constant::stable_order<capacity_v<Table>>(order, size, detail::rows_of(table), comp, proj);
    return detail::first_repeat(order, size, detail::rows_of(table), comp, proj);
  }
};

} // namespace detail

/// `diagnose_unique(table, comp, proj)`: the first row that repeats a key, and the row that it
/// repeats. O(n log n).
inline constexpr detail::table_algorithm<detail::uniqueness> diagnose_unique{};

/// True, or a compile error that names both rows; at run time, true or false.
inline constexpr detail::table_algorithm<detail::enforced<detail::uniqueness>> check_unique{};

} // namespace foldsort
