// Maps and sets that are too large to build in one constant evaluation.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/sort/staged/job.hpp>
#include <foldsort/sort/staged/job_permutation.hpp>
#include <foldsort/table/detail/table_job.hpp>
#include <foldsort/table/sorted_map.hpp>
#include <foldsort/table/sorted_set.hpp>

#include <type_traits>

namespace foldsort {
namespace detail {

template <table_kind Kind, const auto& Table, auto Comp>
constexpr auto build_constant(report_for_table<Kind, void, decltype(Table)>&& report = {}) {
  if constexpr (detail::accepts_table_job<Kind, false, Table, Comp>()) {
    using job = table_job<Kind, Table, Comp>;
    using Result = typename table_of<Kind, typename job::key,
                                     typename row_layout<Kind, typename job::row>::value, job::size,
                                     typename job::comp_type>::type;
    detail::enforce<job>(staged::repeat_in<job>, report);
    const ordered_rows<std::remove_const_t<decltype(job::rows)>, staged::row_numbers<job::size>>
        source{job::rows, staged::all_rows<job>::value};
    if constexpr (std::is_same_v<typename directory_of<job>::type, no_directory>) {
      return Result(source, job::comp);
    } else {
      return Result(source, job::comp, directory_of<job>::value);
    }
  } else {
    return true; // Something to go on with, so that the assertion stays the only error.
  }
}

} // namespace detail

/// The `sorted_map` of `Table`, which names a constant table of pairs with static storage. The work
/// is spread over many evaluations, so the table may be large. A repeated key is a compile error.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto sorted_map_v =
    detail::build_constant<detail::table_kind::map, Table, Comp.function>();

/// The `sorted_set` of `Table`, which names a constant table of keys with static storage. The work
/// is spread over many evaluations, so the table may be large. A repeated key is a compile error.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto sorted_set_v =
    detail::build_constant<detail::table_kind::set, Table, Comp.function>();

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
