// The two call shapes of a check: the quiet one that returns a finding, and the loud one.
#pragma once

#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/core/order.hpp>

#include <cstddef>

namespace foldsort::detail {

template <class Diagnosis>
using diagnosis_fn = table_algorithm<Diagnosis, outcome::finding>;

template <class Diagnosis>
struct check_fn {
  /// True if `table` passes the check. If not, it is a compile error, or false at run time. Leave
  /// `report` out.
  template <class Table, class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr bool operator()(const Table& table, Comp comp = {}, Proj proj = {},
                                          report_for<Table, Proj>&& report = {}) const {
    if constexpr (detail::accepts<Table, Comp, Proj>()) {
      return report.template note<Comp>(Diagnosis::apply(table, comp, proj), detail::rows_of(table),
                                        proj);
    } else {
      return true;
    }
  }

  /// True if this braced list of rows passes the check. If not, it is a compile error, or false at
  /// run time. Leave `report` out.
  template <class Row, std::size_t N, class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr bool operator()(Row (&&rows)[N], Comp comp = {}, Proj proj = {},
                                          report_for<Row[N], Proj>&& report = {}) const {
    return (*this)(rows, static_cast<Comp&&>(comp), static_cast<Proj&&>(proj),
                   static_cast<decltype(report)>(report));
  }

  /// True, since an empty braced list passes every check.
  template <class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr bool operator()(no_rows, Comp = {}, Proj = {}) const {
    return true;
  }
};

} // namespace foldsort::detail
