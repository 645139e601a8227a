// Maps and sets that are too large to build in one constant evaluation.
#pragma once

#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/sort/constant/instance_tree.hpp>
#include <foldsort/sort/constant/sort_job.hpp>
#include <foldsort/table/make_map.hpp>
#include <foldsort/table/sorted_set.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

// The order with repeats and the order without them part ways at a repeat.
template <class Order>
constexpr finding first_dropped(const Order& all, const Order& distinct) {
  if (all.size == distinct.size) return {};
  std::size_t i = 1;
  while (i != distinct.size && all.at[i] == distinct.at[i]) ++i;
  return {fault::repeated_key, all.at[i], all.at[i - 1]};
}

template <class Result, const auto& Table, auto Comp, auto Proj>
constexpr auto build_constant() {
  if constexpr (detail::accepts<std::remove_cvref_t<decltype(Table)>, decltype(Comp),
                                decltype(Proj)>()) {
    using job = constant::sort_job<Table, Comp, Proj>;
    const auto& order = constant::all_rows<job>::value;
    report(detail::first_dropped(order, constant::distinct_rows<job>::value));
    return Result(
        ordered_rows<row_t<decltype(Table)>, constant::row_numbers<job::size>>{job::rows, order},
        Comp);
  } else {
    return true; // As in table_algorithm.
  }
}

template <const auto& Table, auto Comp, class Row = row_t<decltype(Table)>>
constexpr auto map_constant() {
  if constexpr (detail::is_map_row<Row>()) {
    using Map = sorted_map<std::remove_const_t<typename Row::first_type>, typename Row::second_type,
                           detail::size_of(Table), std::remove_const_t<decltype(Comp)>>;
    return detail::build_constant<Map, Table, Comp, &Row::first>();
  } else {
    return true;
  }
}

template <const auto& Table, auto Comp>
constexpr auto set_constant() {
  using Set =
      sorted_set<row_t<decltype(Table)>, size_of(Table), std::remove_const_t<decltype(Comp)>>;
  return detail::build_constant<Set, Table, Comp, identity{}>();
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
