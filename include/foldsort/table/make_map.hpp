// Builds a sorted_map from rows in any order.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/written_key.hpp>
#include <foldsort/table/sorted_map.hpp> // IWYU pragma: export

#include <array>
#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort {

/// Makes a `sorted_map` of a `std::array` or a C array of pairs, given in any order. A repeated key
/// is a compile error that shows it and its rows; at run time it goes to the failure handler.
template <class Key = void, class Value = void, class Comp = detail::less_fn, class Table>
[[nodiscard]] constexpr auto
make_map(const Table& rows, Comp comp = {},
         detail::report_for_table<detail::table_kind::map, Key, Table>&& report = {}) {
  return detail::build_from_table<detail::table_kind::map, Key, Value>(rows, comp, report);
}

/// Makes a `sorted_map` of a braced list of rows in any order, as in
/// `make_map<int, char>({{2, 'b'}, {1, 'a'}})`. A repeated key is a compile error that shows it and
/// its rows; at run time it goes to the failure handler.
template <class Key, class Value, class Comp = detail::less_fn, std::size_t N>
[[nodiscard]] constexpr auto make_map(const detail::written_row<Key, Value> (&rows)[N],
                                      Comp comp = {}, detail::report_on<Key>&& report = {}) {
  return detail::build_from_rows<detail::table_kind::map, Key, Value, N>(rows + 0, comp, report);
}

/// Makes a `sorted_map` of a braced list of `std::pair`s, given in any order. A repeated key is a
/// compile error that shows it and its rows; at run time it goes to the failure handler.
template <std::same_as<void> Key = void, class Comp = detail::less_fn, class Row, std::size_t N>
[[nodiscard]] constexpr auto
make_map(Row (&&rows)[N], Comp comp = {},
         detail::report_for_table<detail::table_kind::map, void, Row[N]>&& report = {}) {
  return detail::build_from_table<detail::table_kind::map, void, void>(rows, comp, report);
}

/// Makes a `sorted_map` that has no rows, as in `make_map<int, char>({})`.
template <class Key, class Value, class Comp = detail::less_fn>
[[nodiscard]] constexpr auto make_map(detail::no_rows /*rows*/, Comp comp = {}) {
  return foldsort::make_map(std::array<std::pair<Key, Value>, 0>{}, comp);
}

/// Refused: a map takes no projection. To search structs by a member, use `index_v`.
template <class Table, class Comp = detail::less_fn, class Proj>
constexpr bool make_map(const Table& /*rows*/, Comp /*comp*/, const Proj& /*proj*/) {
  static_assert(sizeof(Proj) == 0, "foldsort: a map takes no projection: to search structs by a "
                                   "member, use index_v<rows, {}, &Row::key>");
  return true;
}

/// Refused: some row of this braced list is not a key and a value of the map's types.
template <class Key, class Value, class Comp = detail::less_fn, class List = detail::any_list>
FOLDSORT_DETAIL_REFUSED_IF(
    detail::is_any_list<List>,
    "foldsort: a row of the list has the wrong type: in make_map<Key, Value>, "
    "each must be {Key, Value}")
make_map(const List& rows, Comp comp = {}) FOLDSORT_DETAIL_REFUSED;

/// Refused: the types of the keys and values cannot be deduced from rows in braces.
template <class Key = void, std::same_as<void> Value = void, class Comp = detail::less_fn,
          class List = detail::any_list>
FOLDSORT_DETAIL_REFUSED_IF(detail::is_any_list<List>,
                           "foldsort: the template arguments are missing: name the key and the "
                           "value, as in make_map<std::string_view, int>({...})")
make_map(const List& rows, Comp comp = {}) FOLDSORT_DETAIL_REFUSED;

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
