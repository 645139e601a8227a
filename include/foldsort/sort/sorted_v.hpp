// Sorted copies of tables that are too large for one constant evaluation.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/sort/constant/instance_tree.hpp>
#include <foldsort/sort/constant/sort_job.hpp>

#include <type_traits>

namespace foldsort {
namespace detail {

template <template <class> class Selection, const auto& Table, auto Comp, auto Proj>
constexpr auto gather_constant() {
  if constexpr (detail::accepts<std::remove_cvref_t<decltype(Table)>, decltype(Comp),
                                decltype(Proj)>()) {
    using job = constant::sort_job<Table, Comp, Proj>;
    return constant::gather_array<row_t<decltype(Table)>, Selection<job>::value.size>(
        job::rows, Selection<job>::value);
  } else {
    return true; // As in table_algorithm.
  }
}

} // namespace detail

/// `sorted(Table, Comp, Proj)` as a `std::array`, computed in as many evaluations as it takes.
/// `Table` names a constant with static storage.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto sorted_v =
    detail::gather_constant<detail::constant::all_rows, Table, Comp.function, Proj>();

/// Likewise `sorted_unique(Table, Comp, Proj)`, as a `std::array` of exactly the rows kept.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto sorted_unique_v =
    detail::gather_constant<detail::constant::distinct_rows, Table, Comp.function, Proj>();

} // namespace foldsort
