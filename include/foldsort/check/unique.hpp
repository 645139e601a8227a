// Does a table, in any order, repeat a key?
#pragma once

#include <foldsort/check/detail/batched_order.hpp>
#include <foldsort/check/detail/call_shapes.hpp>
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/disorder.hpp>
#include <foldsort/core/detail/refusal.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/descent.hpp>
#include <foldsort/sort/constant/job_repeats.hpp>
#include <foldsort/sort/constant/stable_order.hpp>

#include <cstddef>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort {
namespace detail {

// Fills `order`, and finds the topmost row that repeats a key, or what is wrong with the
// comparator.
template <std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr finding order_distinct(constant::ordering<Capacity>& order, Rows rows, Comp& comp,
                                 Proj& proj, strictness needed) {
  constant::stable_order<constant::ties::mark>(order, rows, comp, proj);
  detail::refuse_addresses(order.size, rows, comp, proj);
  finding found = detail::find_disorder(order, order.size, rows, comp, proj, needed);
  if (Capacity > 1 && found && order.has_ties)
    for (std::size_t i = 1; i != order.size; ++i)
      if (order.is_tied.at[i] && (found || order.at[i] < found.row))
        found = {fault::repeated_key, order.at[i], order.at[i - 1]};
  return found;
}

template <class Rows, class Comp, class Proj>
constexpr finding first_repeat_in_batches(Rows rows, std::size_t size, Comp& comp, Proj& proj) {
  finding found = detail::disorder_in_sample(rows, size, comp, proj);
  if (!found || constant::if_too_large_use_check_sorted_v_or_check_strictly_sorted_v<true>(
                    rows, 0, size, comp, proj))
    return found;
  auto&& before = detail::row_order(rows, comp, proj);
  batched_order order(rows, size, before);
  for (std::size_t i = 1, above = order[0]; i != size; above = order[i++]) {
    const std::size_t row = order[i];
    if (before(rows[row], rows[above]) && before(rows[row], rows[row]))
      return {fault::not_irreflexive, row};
    if (!before(rows[above], rows[row]) && (found || row < found.row))
      found = {fault::repeated_key, row, above};
  }
  return found;
}

// The name is for the compiler to print when it runs out of steps.
template <std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr finding if_too_large_use_check_unique_v(Rows rows, std::size_t size, Comp& comp,
                                                  Proj& proj) {
  constant::ordering<Capacity> order(size);
  return detail::order_distinct(order, rows, comp, proj, strictness::on_ties);
}

struct uniqueness {
  template <class Table, class Comp, class Proj>
  static constexpr finding apply(const Table& table, Comp& comp, Proj& proj) {
    const auto rows = detail::rows_of(table);
    const std::size_t size = detail::size_of(table);
    if constexpr (capacity_v<Table> != unbounded) {
      return detail::if_too_large_use_check_unique_v<capacity_v<Table>>(rows, size, comp, proj);
    } else {
      return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
                 ? detail::if_too_large_use_check_unique_v<unbounded>(rows, size, comp, proj)
                 : detail::first_repeat_in_batches(rows, size, comp, proj);
    }
  }
};

template <const auto& Table, auto Comp, auto Proj>
constexpr bool enforce_unique(report_in<Table, Proj>&& report = {}) {
  if constexpr (constant::accepts_job<Table, Comp, Proj>()) {
    using job = constant::sort_job<Table, Comp, Proj>;
    return detail::enforce<job>(constant::repeat_in<job, strictness::on_ties>, report);
  }
  return true;
}

} // namespace detail

/// `diagnose_unique(table, comp, proj)`: the first row that repeats a key, and the row that it
/// repeats. O(n log n), but at run time O(n²) if the type of the table does not bound its length.
inline constexpr detail::diagnosis_fn<detail::uniqueness> diagnose_unique{};

/// True, or a compile error that shows the key and both rows; at run time, true or false.
inline constexpr detail::check_fn<detail::uniqueness> check_unique{};

/// `check_unique(Table, Comp, Proj)`, in as many evaluations as it takes, like `sorted_v`.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr bool check_unique_v =
    detail::passed<detail::enforce_unique<Table, Comp.function, Proj>()>;

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
