// Does a table, in any order, repeat a key?
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/call_shapes.hpp>
#include <foldsort/check/detail/report.hpp>
#include <foldsort/check/detail/sorted_block.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/descent.hpp>
#include <foldsort/sort/constant/repeats.hpp>
#include <foldsort/sort/staged/job_repeats.hpp>

#include <cstddef>

namespace foldsort {
namespace detail {

// The topmost row that repeats a key of this block, if it is above the one that was `found` so far.
template <class Rows, class Before>
constexpr finding first_repeat_of(const sorted_block& block, Rows rows, std::size_t size,
                                  Before& before, finding found) {
  for (std::size_t place = 1; place < block.size; ++place)
    if (!before(rows[block.at[place - 1]], rows[block.at[place]]))
      found =
          constant::topmost_of(found, {fault::repeated_key, block.at[place], block.at[place - 1]});
  const std::size_t last = is_fault(found) ? found.row : size;
  for (std::size_t row = block.at.first + block.size; row < last; ++row)
    if (const std::size_t place = block.place_of(rows[row], rows, before); place != block.size)
      return {fault::repeated_key, row, block.at[place]};
  return found;
}

// At run time, for a table whose permutation may not fit the stack. One that is strictly sorted
// already takes a single pass.
template <class Rows, class Comp, class Proj>
FOLDSORT_DETAIL_OWN_FRAME constexpr finding first_repeat_in_blocks(Rows rows, std::size_t size,
                                                                   Comp& comp, Proj& proj) {
  if (!is_fault(constant::first_descent<true>(rows, 0, size, comp, proj)))
    return detail::spot_check<scrutiny::sorted>(as_written{}, size, rows, comp, proj);

  // Under `<=` a bisection would step over a tie, so the `<` that it stands for takes its place.
  auto&& before = detail::row_order(rows, comp, proj);
  const bool is_reflexive = !known_order<Comp, key_in<Rows, Proj>> && before(rows[0], rows[0]);
  const auto strictly = [&](auto&& a, auto&& b) {
    return is_reflexive ? !before(b, a) : static_cast<bool>(before(a, b));
  };
  finding found;
  for (std::size_t first = 0; first < (is_fault(found) ? found.row : size);) {
    const sorted_block block(rows, first, size, strictly);
    const finding flaw = detail::spot_check<scrutiny::sorted>(block, block.size, rows, comp, proj);
    if (is_fault(flaw)) return flaw;
    found = detail::first_repeat_of(block, rows, size, strictly, found);
    first += block.size;
  }
  return is_reflexive && is_fault(found) ? finding{fault::not_irreflexive, found.row} : found;
}

// The name is for the compiler to print when it runs out of steps.
template <std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr finding if_too_large_use_check_unique_v(Rows rows, std::size_t size, Comp& comp,
                                                  Proj& proj) {
  constant::permutation<Capacity> perm(size);
  return constant::sort_and_find_repeat<scrutiny::sorted>(perm, rows, comp, proj);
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
                 : detail::first_repeat_in_blocks(rows, size, comp, proj);
    }
  }
};

template <const auto& Table, auto Comp, auto Proj>
constexpr bool enforce_unique(report_in<Table, Proj>&& report = {}) {
  if constexpr (staged::accepts_job<Table, Comp, Proj>()) {
    using job = staged::job<Table, Comp, Proj>;
    return detail::enforce<job>(staged::repeat_in<job, scrutiny::sorted>, report);
  } else {
    return true;
  }
}

} // namespace detail

/// `diagnose_unique(table, comp, proj)`: a `finding` of the first row that repeats a key, and of
/// the row that it repeats. It converts to true if there is none. The table need not be sorted.
/// O(n log n), but at run time up to O(n^2) if the type of the table does not bound its length.
inline constexpr detail::diagnosis_fn<detail::uniqueness> diagnose_unique{};

/// `check_unique(table, comp, proj)`: true if no key repeats. If not, it is a compile error that
/// shows the key and both rows, or false at run time. The table need not be sorted. O(n log n), but
/// at run time up to O(n^2) if the type of the table does not bound its length.
inline constexpr detail::check_fn<detail::uniqueness> check_unique{};

/// `check_unique_v<Table, Comp, Proj>`: true if no key repeats, in whatever order the rows are; or
/// else a compile error that shows the key and both rows. `Table` names a constant with static
/// storage. The work is spread over many evaluations, so the table may be large.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr bool check_unique_v =
    detail::passed<detail::enforce_unique<Table, Comp.function, Proj>()>;

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
