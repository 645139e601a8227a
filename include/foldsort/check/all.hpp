// Does every row of a table meet a condition?
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp> // IWYU pragma: export
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/readers.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

template <class Table, class Pred, class Proj>
consteval bool accepts_condition() {
  if constexpr (!detail::accepts_rows<Table, Proj>()) {
    return false;
  } else {
    constexpr bool is_condition = requires(Pred& pred, Proj& proj, const row_t<Table>& row) {
      static_cast<bool>(
          std::declval<std::invoke_result_t<Pred&, decltype(detail::invoke(proj, row))>>());
    };
    static_assert(is_condition, "foldsort: the predicate must take one const key and return bool; "
                                "a projection goes after it, as in (table, pred, &Row::key)");
    return is_condition;
  }
}

// The first two loops make no call but that of the predicate, so that more rows fit an evaluation.
template <class Rows, class Pred, class Proj>
constexpr finding first_not_satisfied(Rows rows, std::size_t size, Pred& pred,
                                      [[maybe_unused]] Proj& proj) {
  std::size_t i = 0;
  if constexpr (is_identity<Proj> && !std::is_member_pointer_v<Pred>) {
    FOLDSORT_DETAIL_LOOP(i != size && static_cast<bool>(pred(rows[i])), ++i);
  } else if constexpr (member_of<Proj, row_in<Rows>> && std::is_pointer_v<Rows> &&
                       !std::is_member_pointer_v<Pred>) {
    FOLDSORT_DETAIL_LOOP(i != size && static_cast<bool>(pred(rows[i].*proj)), ++i);
  } else {
    FOLDSORT_DETAIL_LOOP(
        i != size && static_cast<bool>(detail::invoke(pred, detail::invoke(proj, rows[i]))), ++i);
  }
  return i == size ? finding{} : finding{fault::not_satisfied, i};
}

struct diagnose_all_fn {
  /// Finds the first row of `table` whose key does not satisfy `pred`. `proj` takes a row to its
  /// key.
  template <class Table, class Pred, class Proj = identity>
  [[nodiscard]] constexpr finding operator()(const Table& table, Pred pred, Proj proj = {}) const {
    if constexpr (detail::accepts_condition<Table, Pred, Proj>()) {
      return detail::first_not_satisfied(detail::rows_of(table), detail::size_of(table), pred,
                                         proj);
    } else {
      return {};
    }
  }

  /// Finds the first row of this braced list whose key does not satisfy `pred`.
  template <class Row, std::size_t N, class Pred, class Proj = identity>
  [[nodiscard]] constexpr finding operator()(Row (&&rows)[N], Pred pred, Proj proj = {}) const {
    return (*this)(rows, static_cast<Pred&&>(pred), static_cast<Proj&&>(proj));
  }

  /// Finds no fault, since the braced list is empty.
  template <class Pred, class Proj = identity>
  [[nodiscard]] constexpr finding operator()(no_rows, Pred, Proj = {}) const {
    return {};
  }
};

struct check_all_fn {
  /// True if the key of every row satisfies `pred`. If not, it is a compile error, or false at run
  /// time. Leave `report` out.
  template <class Table, class Pred, class Proj = identity>
  [[nodiscard]] constexpr bool operator()(const Table& table, Pred pred, Proj proj = {},
                                          report_for<Table, Proj>&& report = {}) const {
    if constexpr (detail::accepts_condition<Table, Pred, Proj>()) {
      const auto rows = detail::rows_of(table);
      return report.template note<less_fn>(
          detail::first_not_satisfied(rows, detail::size_of(table), pred, proj), rows, proj);
    } else {
      return true; // An assertion has failed already.
    }
  }

  /// True if the key of every row of this braced list satisfies `pred`. If not, it is a compile
  /// error, or false at run time. Leave `report` out.
  template <class Row, std::size_t N, class Pred, class Proj = identity>
  [[nodiscard]] constexpr bool operator()(Row (&&rows)[N], Pred pred, Proj proj = {},
                                          report_for<Row[N], Proj>&& report = {}) const {
    return (*this)(rows, static_cast<Pred&&>(pred), static_cast<Proj&&>(proj),
                   static_cast<decltype(report)>(report));
  }

  /// True, since an empty braced list passes every check.
  template <class Pred, class Proj = identity>
  [[nodiscard]] constexpr bool operator()(no_rows, Pred, Proj = {}) const {
    return true;
  }
};

} // namespace detail

/// `diagnose_all(table, pred, proj)`: a `finding` of the first row whose key does not satisfy
/// `pred`, as `not_satisfied`. It converts to true if there is none. O(n).
inline constexpr detail::diagnose_all_fn diagnose_all{};

/// `check_all(table, pred, proj)`: true if `pred` holds for the key of every row. If not, it is a
/// compile error that shows the first key that fails and its row, or false at run time. O(n).
inline constexpr detail::check_all_fn check_all{};

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
