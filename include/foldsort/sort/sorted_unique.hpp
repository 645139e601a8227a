// A sorted copy of a table, without repeats.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/refusal.hpp>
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
  const auto rows = detail::rows_of(table);
  const std::size_t size = detail::size_of(table);
  constant::ordering<capacity> order(size);
  constant::stable_order<constant::ties::mark>(order, rows, comp, proj);
  detail::refuse_disorder(order, size, rows, comp, proj, strictness::on_ties);

  std::size_t kept = order.has_ties ? 0 : size;
  for (std::size_t i = kept; i != size; ++i)
    if (!order.is_tied.at[i]) order.at[kept++] = order.at[i];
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
