// Sorted copies of tables that are too large for one constant evaluation.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/judge.hpp>   // IWYU pragma: export
#include <foldsort/core/detail/table_algorithm.hpp> // IWYU pragma: export
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/sort/staged/job.hpp>
#include <foldsort/sort/staged/job_permutation.hpp>
#include <foldsort/sort/staged/job_repeats.hpp>
#include <foldsort/sort/staged/pieces.hpp>

#include <array>
#include <bit>
#include <cstddef>

namespace foldsort {
namespace detail {

// Copies the rows out in order. It is the Work of an `in_laps`.
template <class Job, class Permutation>
struct row_writer {
  using result = std::array<typename Job::row, Permutation::value.size>;
  static constexpr result start() { return {}; }
  template <class Lap>
  static constexpr result run_lap(std::size_t first, std::size_t last) {
    result rows = Lap::so_far();
    constant::assign_rows(rows.data(), Job::rows, Permutation::value, first, last);
    return rows;
  }
};

template <class Job, class Permutation>
constexpr auto gather_constant() {
  using Row = typename Job::row;
  constexpr std::size_t size = Permutation::value.size;
  constexpr std::size_t step =
      staged::values_in_a_lap / (std::is_array_v<Row> ? std::extent_v<Row> : 1) + 1;
  if constexpr (size > step && (std::is_array_v<Row> || constant::assignable_for_free<Row>)) {
    return staged::in_laps<row_writer<Job, Permutation>, size, step>::get();
  } else {
    return constant::gather_array<Row, size>(Job::rows, Permutation::value);
  }
}

// True, or a compile error that says what is wrong with the comparator.
template <class Job, bool Unique>
constexpr bool comparator_is_sound() {
  constexpr scrutiny needed = Unique ? scrutiny::distinct : scrutiny::sorted;
  detail::refuse(
      detail::words_for(staged::flaw_in<Job, staged::all_rows<Job>, needed>.kind,
                        answers_with_number<typename Job::comp_type, typename Job::key>));
  return true;
}

// Whether a large table is already the array that `sorted_v` would return.
template <class Job>
concept is_own_result =
    (Job::size > staged::unknown_price.leaf) &&
    known_order<typename Job::comp_type, typename Job::key> &&
    std::is_same_v<decltype(Job::table), const std::array<typename Job::row, Job::size>&> &&
    staged::is_in_order<Job>;

template <bool Unique, const auto& Table, auto Comp, auto Proj>
constexpr auto sort_constant() {
  if constexpr (staged::accepts_job<Table, Comp, Proj>()) {
    using job = staged::job<Table, Comp, Proj>;
    if constexpr (!Unique && is_own_result<job>) {
      return Table;
    } else if constexpr (!Unique && staged::sorts_by_counting<job>) {
      // Equal integers cannot be told apart, so there is no need for row numbers.
      return std::bit_cast<std::array<typename job::row, job::size>>(
          staged::sort_by_counting<job, staged::cargo::keys>());
    } else {
      static_assert(detail::comparator_is_sound<job, Unique>());
      return detail::gather_constant<
          job, std::conditional_t<Unique, staged::distinct_rows<job>, staged::all_rows<job>>>();
    }
  } else {
    return true; // Something to go on with, so that the assertion stays the only error.
  }
}

} // namespace detail

/// `sorted_v<Table, Comp, Proj>`: a `std::array` of the rows of `Table` in order, with equal rows
/// as they came. `Table` names a constant with static storage. The work is spread over many
/// evaluations, so the table may be large. Write `{}` for the default `Comp`.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto sorted_v = detail::sort_constant<false, Table, Comp.function, Proj>();

/// `sorted_unique_v<Table, Comp, Proj>`: a `std::array` of the rows of `Table` in order, with only
/// the first row of each key. `Table` names a constant with static storage. The work is spread over
/// many evaluations, so the table may be large. Write `{}` for the default `Comp`.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto sorted_unique_v = detail::sort_constant<true, Table, Comp.function, Proj>();

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
