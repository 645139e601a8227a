// Is a table in order?
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/call_shapes.hpp>
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/descent.hpp>
#include <foldsort/sort/staged/job_permutation.hpp>

#include <cstddef>

namespace foldsort {
namespace detail {

// Decides whether the table or the comparator is at fault, given the first row that is out of
// order. A comparator like `<=` can find such a row in a sorted table, and one like `a - b` can
// miss one.
template <class Rows, class Comp, class Proj>
constexpr finding blame(const finding& descent, Rows rows, std::size_t size, Comp& comp,
                        Proj& proj) {
  if (!is_fault(descent))
    return detail::spot_check<scrutiny::sorted>(as_written{}, size, rows, comp, proj);
  const finding flaw = detail::spot_check<scrutiny::unsorted>(as_written{}, size, rows, comp, proj);
  if (is_fault(flaw)) return flaw;
  auto&& before = detail::row_order(rows, comp, proj);
  if (descent.kind != fault::out_of_order || !before(rows[descent.other_row], rows[descent.row]))
    return descent;
  return before(rows[descent.row], rows[descent.row])
             ? finding{fault::not_irreflexive, descent.row}
             : finding{fault::not_asymmetric, descent.other_row, descent.row};
}

// The name is for the compiler to print when it runs out of steps.
template <bool Strictly, class Rows, class Comp, class Proj>
constexpr finding
if_too_large_use_check_sorted_v_or_check_strictly_sorted_v(Rows rows, std::size_t size, Comp& comp,
                                                           Proj& proj) {
  detail::refuse_cut_text<Comp>(rows, size, proj);
  return detail::blame(constant::first_descent<Strictly>(rows, 0, size, comp, proj), rows, size,
                       comp, proj);
}

template <bool Strictly>
struct sortedness {
  template <class Table, class Comp, class Proj>
  static constexpr finding apply(const Table& table, Comp& comp, Proj& proj) {
    return detail::if_too_large_use_check_sorted_v_or_check_strictly_sorted_v<Strictly>(
        detail::rows_of(table), detail::size_of(table), comp, proj);
  }
};

template <bool Strictly, class Job>
constexpr finding sortedness_of() {
  auto comp = Job::comp;
  auto proj = Job::proj;
  return detail::blame(staged::descent_in<Job, Strictly>::value, Job::rows, Job::size, comp, proj);
}

template <bool Strictly, const auto& Table, auto Comp, auto Proj>
constexpr bool enforce_sorted(report_in<Table, Proj>&& report = {}) {
  if constexpr (staged::accepts_job<Table, Comp, Proj>()) {
    using job = staged::job<Table, Comp, Proj>;
    return detail::enforce<job>(detail::sortedness_of<Strictly, job>(), report);
  } else {
    return true;
  }
}

} // namespace detail

/// `diagnose_sorted(table, comp, proj)`: a `finding` of the first row whose key is less than the
/// one above it. It converts to true if there is none. O(n).
inline constexpr detail::diagnosis_fn<detail::sortedness<false>> diagnose_sorted{};

/// `diagnose_strictly_sorted(table, comp, proj)`: a `finding` of the first row whose key is not
/// greater than the one above it. It converts to true if there is none. O(n).
inline constexpr detail::diagnosis_fn<detail::sortedness<true>> diagnose_strictly_sorted{};

/// `check_sorted(table, comp, proj)`: true if the rows are in order, where equal keys are allowed.
/// If not, it is a compile error that shows the keys and their rows, or false at run time. O(n).
inline constexpr detail::check_fn<detail::sortedness<false>> check_sorted{};

/// `check_strictly_sorted(table, comp, proj)`: true if the rows are in order and no key repeats. If
/// not, it is a compile error that shows the keys and their rows, or false at run time. O(n).
inline constexpr detail::check_fn<detail::sortedness<true>> check_strictly_sorted{};

/// `check_sorted_v<Table, Comp, Proj>`: true if the rows are in order, where equal keys are
/// allowed; or else a compile error that shows the keys and their rows. `Table` names a constant
/// with static storage. The work is spread over many evaluations, so the table may be large.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr bool check_sorted_v =
    detail::passed<detail::enforce_sorted<false, Table, Comp.function, Proj>()>;

/// `check_strictly_sorted_v<Table, Comp, Proj>`: true if the rows are in order and no key repeats;
/// or else a compile error that shows the keys and their rows. `Table` names a constant with static
/// storage. The work is spread over many evaluations, so the table may be large.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr bool check_strictly_sorted_v =
    detail::passed<detail::enforce_sorted<true, Table, Comp.function, Proj>()>;

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
