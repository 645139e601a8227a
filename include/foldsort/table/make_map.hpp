// Builds a sorted_map from rows in any order.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/written_key.hpp>
#include <foldsort/table/sorted_map.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort {
namespace detail {

template <class Table>
consteval bool is_map_table() {
  if constexpr (detail::has_fixed_size<Table>()) return detail::is_map_row<row_t<Table>>();
  return false;
}

template <class Key, class Value, std::size_t N, class Rows, class Comp, class Report>
constexpr auto build_map(Rows rows, Comp comp, Report& report) {
  if constexpr (detail::accepts_keys<Key, Comp>() && detail::accepts_values<Value>()) {
    return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<sorted_map<Key, Value, N, Comp>>(
        rows, comp, report);
  } else {
    return true; // As in table_algorithm.
  }
}

template <class Key, class Value, class Table, class Comp, class Report>
constexpr auto map_of_table(const Table& rows, Comp comp, Report& report) {
  if constexpr (detail::is_map_table<Table>()) {
    using Row = row_t<Table>;
    return detail::build_map<named_or<Key, typename Row::first_type>,
                             named_or<Value, typename Row::second_type>, capacity_v<Table>>(
        detail::rows_of(rows), comp, report);
  } else {
    return true;
  }
}

} // namespace detail

/// The map of these pairs, given in any order. A repeated key is a compile error that shows it and
/// its rows; at run time it goes to the failure handler.
template <class Key = void, class Value = void, class Comp = detail::less_fn, class Table>
[[nodiscard]] constexpr auto make_map(const Table& rows, Comp comp = {},
                                      typename detail::map_report<Key, Table>::type&& report = {}) {
  return detail::map_of_table<Key, Value>(rows, comp, report);
}

template <class Key, class Value, class Comp = detail::less_fn, std::size_t N>
[[nodiscard]] constexpr auto make_map(const std::pair<detail::written_key<Key>, Value> (&rows)[N],
                                      Comp comp = {}, detail::report_on<Key>&& report = {}) {
  return detail::build_map<Key, Value, N>(rows + 0, comp, report);
}

template <std::same_as<void> Key = void, class Comp = detail::less_fn, class Row, std::size_t N>
[[nodiscard]] constexpr auto
make_map(Row (&&rows)[N], Comp comp = {},
         typename detail::map_report<void, Row[N]>::type&& report = {}) {
  return detail::map_of_table<void, void>(rows, comp, report);
}

template <class Key, class Value, class Comp = detail::less_fn>
[[nodiscard]] constexpr auto make_map(detail::no_rows /*rows*/, Comp comp = {}) {
  return foldsort::make_map(std::array<std::pair<Key, Value>, 0>{}, comp);
}

// A map takes no projection.
template <class Table, class Comp = detail::less_fn, class Proj>
constexpr bool make_map(const Table& /*rows*/, Comp /*comp*/, const Proj& /*proj*/) {
  static_assert(sizeof(Proj) == 0, "foldsort: a map takes no projection: to search structs by a "
                                   "member, use index_v<rows, {}, &Row::key>");
  return true;
}

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
