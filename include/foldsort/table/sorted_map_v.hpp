// Maps and sets that are too large to build in one constant evaluation.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/sort/staged/job.hpp>
#include <foldsort/sort/staged/job_order.hpp>
#include <foldsort/table/detail/table_job.hpp>
#include <foldsort/table/sorted_map.hpp>
#include <foldsort/table/sorted_set.hpp>

#include <type_traits>

namespace foldsort {
namespace detail {

template <const auto& Table, auto Comp>
consteval bool accepts_set_job() {
  if constexpr (staged::accepts_job<Table, Comp, identity{}>())
    return detail::accepts_keys<row_t<decltype(Table)>, std::remove_cvref_t<decltype(Comp)>>();
  return false;
}

template <class Result, class Job>
constexpr Result build_constant() {
  using order = staged::all_rows<Job>;
  const ordered_rows<std::remove_const_t<decltype(Job::rows)>, staged::row_numbers<Job::size>>
      source{Job::rows, order::value};
  if constexpr (std::is_same_v<typename directory_of<Job>::type, no_directory>) {
    return Result(source, Job::comp);
  } else {
    return Result(source, Job::comp, directory_of<Job>::value);
  }
}

template <const auto& Table, auto Comp>
constexpr auto map_constant(map_report_in<Table>&& report = {}) {
  if constexpr (detail::accepts_map_job<Table, Comp>()) {
    using job = map_job<Table, Comp>;
    detail::enforce<job>(staged::repeat_in<job>, report);
    return detail::build_constant<sorted_map<typename job::key, typename job::row::second_type,
                                             job::size, typename job::comp_type>,
                                  job>();
  } else {
    return true; // As in table_algorithm.
  }
}

template <const auto& Table, auto Comp>
constexpr auto set_constant(report_in<Table>&& report = {}) {
  if constexpr (!detail::accepts_set_job<Table, Comp>()) {
    return true;
  } else {
    using job = staged::job<Table, Comp, identity{}>;
    detail::enforce<job>(staged::repeat_in<job>, report);
    return detail::build_constant<sorted_set<typename job::key, job::size, typename job::comp_type>,
                                  job>();
  }
}

} // namespace detail

/// `make_map(Table, Comp)`, computed in as many evaluations as it takes, like `sorted_v`. `Table`
/// names a constant table of pairs with static storage.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto sorted_map_v = detail::map_constant<Table, Comp.function>();

/// Likewise `make_set(Table, Comp)`.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto sorted_set_v = detail::set_constant<Table, Comp.function>();

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
