// Builds a sorted_set from rows in any order.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/written_key.hpp>
#include <foldsort/table/sorted_set.hpp> // IWYU pragma: export

#include <array>
#include <concepts>
#include <cstddef>
#include <type_traits>

namespace foldsort {

/// Makes a `sorted_set` of a `std::array` or a C array of keys, given in any order. A repeated key
/// is a compile error that shows it and its rows; at run time it goes to the failure handler.
template <class Key = void, class Comp = detail::less_fn, class Table>
[[nodiscard]] constexpr auto
make_set(const Table& keys, Comp comp = {},
         detail::report_for_table<detail::table_kind::set, Key, Table>&& report = {}) {
  return detail::build_from_table<detail::table_kind::set, Key, void>(keys, comp, report);
}

/// Makes a `sorted_set` of a braced list of keys in any order, as in
/// `make_set<std::string_view>({"b", "a"})`. A repeated key is a compile error that shows it and
/// its rows; at run time it goes to the failure handler.
template <class Key, class Comp = detail::less_fn, std::size_t N>
[[nodiscard]] constexpr auto make_set(const detail::written_key<Key> (&keys)[N], Comp comp = {},
                                      detail::report_on<Key>&& report = {}) {
  return detail::build_from_rows<detail::table_kind::set, Key, detail::no_values, N>(keys + 0, comp,
                                                                                     report);
}

/// Makes a `sorted_set` of a braced list of keys of one type, in any order, as in
/// `make_set({2, 1})`. A repeated key is a compile error that shows it and its rows; at run time it
/// goes to the failure handler.
template <std::same_as<void> Key = void, class Comp = detail::less_fn, class Row, std::size_t N>
  requires(!std::is_same_v<Row, const char*>)
[[nodiscard]] constexpr auto make_set(Row (&&keys)[N], Comp comp = {},
                                      detail::report_on<std::remove_const_t<Row>>&& report = {}) {
  return detail::build_from_table<detail::table_kind::set, void, void>(keys, comp, report);
}

/// Makes a `sorted_set` of C strings, as in `make_set({"b", "a"})`. A repeated key is a compile
/// error that shows it and its rows; at run time it goes to the failure handler.
template <std::same_as<void> Key = void, class Comp = detail::less_fn, std::size_t N>
[[nodiscard]] constexpr auto make_set(const detail::written_key<const char*> (&keys)[N],
                                      Comp comp = {},
                                      detail::report_on<const char*>&& report = {}) {
  return detail::build_from_rows<detail::table_kind::set, const char*, detail::no_values, N>(
      keys + 0, comp, report);
}

/// Makes a `sorted_set` that has no keys, as in `make_set<int>({})`.
template <class Key, class Comp = detail::less_fn>
[[nodiscard]] constexpr auto make_set(detail::no_rows /*keys*/, Comp comp = {}) {
  return foldsort::make_set(std::array<Key, 0>{}, comp);
}

/// Refused: some element of this braced list is not a key of the set's type.
template <class Key = void, class Comp = detail::less_fn, class List = detail::any_list>
FOLDSORT_DETAIL_REFUSED_IF(detail::is_any_list<List>,
                           "foldsort: a row of the list has the wrong type: in make_set<Key>, each "
                           "must be a Key")
make_set(const List& keys, Comp comp = {}) FOLDSORT_DETAIL_REFUSED;

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
