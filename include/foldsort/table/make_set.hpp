// Builds a sorted_set from rows in any order.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/written_key.hpp>
#include <foldsort/table/sorted_set.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

template <class Key, std::size_t N, class Rows, class Comp, class Report>
constexpr auto build_set(Rows keys, Comp comp, Report& report) {
  if constexpr (detail::accepts_keys<Key, Comp>()) {
    return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<sorted_set<Key, N, Comp>>(
        keys, comp, report);
  } else {
    return true; // As in table_algorithm.
  }
}

// Arguments that do not fit are left for the body to explain.
template <class Key, class Table>
struct set_report : std::type_identity<report<>> {};
template <class Key, readable_table Table>
struct set_report<Key, Table> : std::type_identity<report_on<named_or<Key, row_t<Table>>>> {};

} // namespace detail

/// The set of these keys, given in any order. A repeated key is a compile error that shows it and
/// its rows; at run time it goes to the failure handler.
template <class Key = void, class Comp = detail::less_fn, class Table>
[[nodiscard]] constexpr auto make_set(const Table& keys, Comp comp = {},
                                      typename detail::set_report<Key, Table>::type&& report = {}) {
  if constexpr (detail::has_fixed_size<Table>()) {
    return detail::build_set<detail::named_or<Key, detail::row_t<Table>>,
                             detail::capacity_v<Table>>(detail::rows_of(keys), comp, report);
  } else {
    return true; // As in table_algorithm.
  }
}

template <class Key, class Comp = detail::less_fn, std::size_t N>
[[nodiscard]] constexpr auto make_set(const detail::written_key<Key> (&keys)[N], Comp comp = {},
                                      detail::report_on<Key>&& report = {}) {
  return detail::build_set<Key, N>(keys + 0, comp, report);
}

template <std::same_as<void> Key = void, class Comp = detail::less_fn, class Row, std::size_t N>
[[nodiscard]] constexpr auto make_set(Row (&&keys)[N], Comp comp = {},
                                      detail::report_on<std::remove_const_t<Row>>&& report = {}) {
  return detail::build_set<std::remove_const_t<Row>, N>(detail::rows_of(keys), comp, report);
}

template <class Key, class Comp = detail::less_fn>
[[nodiscard]] constexpr auto make_set(detail::no_rows /*keys*/, Comp comp = {}) {
  return foldsort::make_set(std::array<Key, 0>{}, comp);
}

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
