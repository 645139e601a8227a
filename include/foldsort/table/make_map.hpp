// Builds a sorted_map from rows in any order.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/view_of.hpp>
#include <foldsort/table/sorted_map.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort {
namespace detail {

template <class Row>
consteval bool is_map_row() {
  constexpr bool is_pair = requires {
    requires std::is_same_v<Row, std::pair<typename Row::first_type, typename Row::second_type>>;
  };
  static_assert(is_pair, "foldsort: the rows of a map must be std::pairs of a key and a value");
  return is_pair;
}

template <class Table>
consteval bool is_map_table() {
  if constexpr (detail::has_fixed_size<Table>()) return detail::is_map_row<row_t<Table>>();
  return false;
}

template <class Key, class Value, std::size_t N, class Row, class Comp>
constexpr auto build_map(const Row* rows, Comp comp) {
  using Map = sorted_map<Key, Value, N, Comp>;
  if constexpr (std::is_same_v<const typename Row::first_type, const Key>) {
    return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<Map>(rows, comp, &Row::first);
  } else {
    return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<Map>(
        rows, comp, [](const Row& row) -> Key { return row.first; });
  }
}

} // namespace detail

/// The map of these pairs, given in any order. A repeated key is a compile error that names its
/// rows; at run time it goes to the failure handler.
template <class Key = void, class Value = void, class Comp = detail::less_fn, class Table>
[[nodiscard]] constexpr auto make_map(const Table& rows, Comp comp = {}) {
  if constexpr (detail::is_map_table<Table>()) {
    using Row = detail::row_t<Table>;
    return detail::build_map<detail::named_or<Key, typename Row::first_type>,
                             detail::named_or<Value, typename Row::second_type>,
                             detail::capacity_v<Table>>(detail::rows_of(rows), comp);
  } else {
    return true; // As in table_algorithm.
  }
}

template <class Key, class Value, class Comp = detail::less_fn, std::size_t N>
[[nodiscard]] constexpr auto make_map(const std::pair<detail::written_key<Key>, Value> (&rows)[N],
                                      Comp comp = {}) {
  return detail::build_map<Key, Value, N>(rows, comp);
}

template <std::same_as<void> Key = void, class Comp = detail::less_fn, class Row, std::size_t N>
[[nodiscard]] constexpr auto make_map(Row (&&rows)[N], Comp comp = {}) {
  return foldsort::make_map(rows, comp);
}

template <class Key, class Value, class Comp = detail::less_fn>
[[nodiscard]] constexpr auto make_map(detail::no_rows /*rows*/, Comp comp = {}) {
  return foldsort::make_map(std::array<std::pair<Key, Value>, 0>{}, comp);
}

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
