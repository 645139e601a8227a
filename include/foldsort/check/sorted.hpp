// Is a table in order?
#pragma once

#include <foldsort/check/detail/report.hpp>
#include <foldsort/check/finding.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>

#include <cstddef>

namespace foldsort {
namespace detail {

template <bool Strictly>
struct sortedness {
  template <class Table, class Comp, class Proj>
  static constexpr finding apply(const Table& table, Comp& comp, Proj& proj) {
    const auto* const rows = detail::rows_of(table);
    const std::size_t size = detail::size_of(table);
    auto&& before = detail::row_order(comp, proj);

    std::size_t i = 1;
    while (i < size && (Strictly ? before(rows[i - 1], rows[i]) : !before(rows[i], rows[i - 1])))
      ++i;
    if (i >= size) return {};
    return {before(rows[i], rows[i - 1]) ? fault::out_of_order : fault::repeated_key, i, i - 1};
  }
};

} // namespace detail

/// `diagnose_sorted(table, comp, proj)`: the first row that is less than the row above it.
inline constexpr detail::table_algorithm<detail::sortedness<false>> diagnose_sorted{};

/// `diagnose_strictly_sorted(table, comp, proj)`: the first that is not greater than the one above.
inline constexpr detail::table_algorithm<detail::sortedness<true>> diagnose_strictly_sorted{};

/// True, or a compile error that names the rows; at run time, true or false.
inline constexpr detail::table_algorithm<detail::enforced<detail::sortedness<false>>>
    check_sorted{};

/// Likewise, and equal keys are a fault too.
inline constexpr detail::table_algorithm<detail::enforced<detail::sortedness<true>>>
    check_strictly_sorted{};

} // namespace foldsort
