// Sorted copies of tables that are too large for one constant evaluation.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/refusal.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/sort/constant/job_order.hpp>
#include <foldsort/sort/constant/job_repeats.hpp>
#include <foldsort/sort/constant/pieces.hpp>
#include <foldsort/sort/constant/sort_job.hpp>

#include <array>
#include <bit>
#include <cstddef>

namespace foldsort {
namespace detail {

template <class Job, class Order>
struct row_writer {
  using result = std::array<typename Job::row, Order::value.size>;
  static constexpr result start() { return {}; }
  template <class Lap>
  static constexpr result go_on(std::size_t first, std::size_t last) {
    result rows = Lap::so_far();
    constant::assign_rows(rows.data(), Job::rows, Order::value, first, last);
    return rows;
  }
};

template <class Job, class Order>
constexpr auto gather_constant() {
  using Row = typename Job::row;
  constexpr std::size_t size = Order::value.size;
  constexpr std::size_t step = constant::lap / (std::is_array_v<Row> ? std::extent_v<Row> : 1) + 1;
  if constexpr (size > step && (std::is_array_v<Row> || constant::assignable_for_free<Row>)) {
    return constant::in_laps<row_writer<Job, Order>, size, step>::get();
  } else {
    return constant::gather_array<Row, size>(Job::rows, Order::value);
  }
}

template <class Job, bool Unique>
constexpr bool comparator_is_sound() {
  const fault kind =
      constant::disorder_in<Job>(constant::all_rows<Job>::value, strictness::any).kind;
  detail::refuse(detail::words_for<typename Job::comp_type, typename Job::key>(kind));
  if constexpr (Unique && !known_order<typename Job::comp_type, typename Job::key>) {
    if (constant::first_repeat_in<Job>(strictness::on_ties).kind == fault::not_irreflexive)
      detail::refuse(detail::words_for<less_fn, int>(fault::not_irreflexive));
  }
  return true;
}

template <class Job>
concept is_own_result =
    (Job::size > constant::unknown_price.leaf) &&
    known_order<typename Job::comp_type, typename Job::key> &&
    std::is_same_v<decltype(Job::table), const std::array<typename Job::row, Job::size>&> &&
    constant::is_in_order<Job>;

template <bool Unique, const auto& Table, auto Comp, auto Proj>
constexpr auto sort_constant() {
  if constexpr (constant::accepts_job<Table, Comp, Proj>()) {
    using job = constant::sort_job<Table, Comp, Proj>;
    if constexpr (!Unique && is_own_result<job>) {
      return Table;
    } else if constexpr (!Unique && constant::sorts_by_counting<job>) {
      // Equal integers cannot be told apart, so there is no need for row numbers.
      return std::bit_cast<std::array<typename job::row, job::size>>(
          constant::sort_by_counting<job, constant::cargo::keys>());
    } else {
      static_assert(detail::comparator_is_sound<job, Unique>());
      return detail::gather_constant<
          job, std::conditional_t<Unique, constant::distinct_rows<job>, constant::all_rows<job>>>();
    }
  } else {
    return true; // As in table_algorithm.
  }
}

} // namespace detail

/// `sorted(Table, Comp, Proj)` as a `std::array`, computed in as many evaluations as it takes.
/// `Table` names a constant with static storage.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto sorted_v = detail::sort_constant<false, Table, Comp.function, Proj>();

/// Likewise `sorted_unique(Table, Comp, Proj)`, as a `std::array` of exactly the rows kept.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto sorted_unique_v = detail::sort_constant<true, Table, Comp.function, Proj>();

} // namespace foldsort
