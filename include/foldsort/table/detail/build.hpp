// Sorts the rows of a map or a set, and refuses a repeated key.
#pragma once

#include <foldsort/check/detail/call_shapes.hpp>
#include <foldsort/check/detail/report.hpp>
#include <foldsort/check/unique.hpp>
#include <foldsort/core/detail/mistakes.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/sort/constant/job_repeats.hpp>
#include <foldsort/sort/constant/ordering.hpp>
#include <foldsort/table/detail/hashing.hpp>
#include <foldsort/table/detail/sorted_table.hpp>

#include <array>
#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// The type that the caller named, or else the table's own.
template <class Named, class Found>
using named_or = std::conditional_t<std::is_void_v<Named>, std::remove_const_t<Found>, Named>;

template <class Table>
consteval bool has_fixed_size() {
  constexpr bool fixed = requires { requires traits_of<Table>::always_full; };
  static_assert(fixed, "foldsort: the rows must be a braced list, a std::array or a C array; "
                       "for a constant fixed_list, use sorted_map_v or sorted_set_v");
  return fixed;
}

template <class Row>
concept map_row =
    std::is_same_v<Row, std::pair<typename Row::first_type, typename Row::second_type>>;

template <class Row>
consteval bool is_map_row() {
  static_assert(map_row<Row>,
                "foldsort: the rows of a map must be std::pairs of a key and a value; "
                "to search structs by a member, use index_v<rows, {}, &Row::key>");
  return map_row<Row>;
}

template <class Key, class Comp>
consteval bool accepts_keys() {
  static_assert(!std::is_array_v<Key>,
                "foldsort: a key cannot be an array: use std::string_view, or index_v");
  if constexpr (!std::is_array_v<Key>) return detail::accepts_order<const Comp, Key>();
  return false;
}

template <const auto& Table, auto Comp>
consteval bool accepts_map_job() {
  if constexpr (!readable_table<decltype(Table)>) {
    return constant::accepts_job<Table, Comp, identity{}>();
  } else if constexpr (detail::is_map_row<row_t<decltype(Table)>>()) {
    return constant::accepts_job<Table, Comp, &row_t<decltype(Table)>::first>();
  }
  return false;
}

template <const auto& Table, auto Comp>
using map_job = constant::sort_job<Table, Comp, &row_t<decltype(Table)>::first>;

// Arguments that do not fit are left for the body to explain.
template <class Key, class Table>
struct map_report : std::type_identity<report<>> {};
template <class Key, readable_table Table>
  requires map_row<row_t<Table>>
struct map_report<Key, Table>
    : std::type_identity<report_on<named_or<Key, typename row_t<Table>::first_type>>> {};

template <const auto& Table>
using map_report_in = typename map_report<void, std::remove_cvref_t<decltype(Table)>>::type;

// Beyond this, hashing would take steps from the sort, and fewer rows would fit one evaluation.
inline constexpr std::size_t most_hashed_at_once = constant::threshold(4096, 20);

// The projection that makes a Key of a Row of a set, or of the first member of a Row of a map.
template <class Key, class Row>
constexpr auto whole_as() {
  if constexpr (std::is_same_v<Row, Key>) {
    return identity{};
  } else if constexpr (std::is_base_of_v<Key, Row>) {
    return [](const Row& row) -> const Key& { return row; };
  } else {
    return [](const Row& row) -> Key { return row; };
  }
}

template <class Key, class Row>
constexpr auto first_as() {
  if constexpr (std::is_same_v<const typename Row::first_type, const Key>) {
    return &Row::first;
  } else if constexpr (std::is_base_of_v<Key, typename Row::first_type>) {
    return [](const Row& row) -> const Key& { return row.first; };
  } else {
    return [](const Row& row) -> Key { return row.first; };
  }
}

// The name is for the compiler to print when it runs out of steps.
template <class Result, class Rows, class Comp, class Proj, class Report>
constexpr Result if_too_large_use_sorted_map_v_or_sorted_set_v(Rows rows, const Comp& given,
                                                               Proj proj, Report& report) {
  using Key = typename Result::key_type;
  constexpr std::size_t size = Result::size();
  Comp comp = given;
  constant::ordering<size> order(size);
  const finding found = detail::order_distinct(order, rows, comp, proj, strictness::always);
  if (!report.template note<Comp>(found, rows, proj) && !FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
    fail(found.kind == fault::repeated_key
             ? "make_map or make_set: a key is repeated"
             : "make_map or make_set: the comparator is not a strict order");
  const ordered_rows<Rows, constant::ordering<size>> source{rows, order};
  if constexpr (has_directory<Key, Comp, size> && size <= most_hashed_at_once) {
    return Result(source, given,
                  directory<size>(detail::hash_rows<size, Comp>(rows, order, 0, proj)));
  } else {
    return Result(source, given, {});
  }
}

[[noreturn]] inline void wrong_number_of_rows_for_this_table() {
  fail("sorted_map or sorted_set: the number of rows is not the N of its type");
}

template <class Result, class Row, class Comp, class Proj, class Report>
constexpr Result build_from_list(std::initializer_list<Row> rows, const Comp& comp, Proj proj,
                                 Report& report) {
  if (rows.size() != Result::size()) detail::wrong_number_of_rows_for_this_table();
  return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<Result>(rows.begin(), comp, proj,
                                                                       report);
}

} // namespace foldsort::detail
