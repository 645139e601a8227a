// Sorts the rows of a map or a set, and refuses a repeated key.
#pragma once

#include <foldsort/check/detail/call_shapes.hpp>
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/sort/constant/ordering.hpp>
#include <foldsort/sort/constant/repeats.hpp>
#include <foldsort/table/detail/directory/building.hpp>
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

template <class Value>
consteval bool accepts_values() {
  constexpr bool is_object = !std::is_reference_v<Value>;
  static_assert(is_object, "foldsort: the value of a map cannot be a reference: use a pointer");
  constexpr bool is_copyable = !is_object || std::is_copy_constructible_v<Value>;
  static_assert(is_copyable,
                "foldsort: a map copies its values: keep the keys in a set, and these values in "
                "an array beside it, at set.find(key) - set.begin()");
  return is_object && is_copyable;
}

// Arguments that do not fit are left for the body to explain.
template <class Key, class Table>
struct map_report : std::type_identity<report<>> {};
template <class Key, readable_table Table>
  requires map_row<row_t<Table>>
struct map_report<Key, Table>
    : std::type_identity<report_on<named_or<Key, typename row_t<Table>::first_type>>> {};

// Beyond this, hashing would take steps from the sort, and fewer rows would fit one evaluation.
template <class Key>
inline constexpr std::size_t most_hashed_at_once =
    any_text<Key> ? threshold(4096, 20) : threshold(16'384, 22);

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

// Up to this many keys are copied out of their rows, so that one instance of the sort serves every
// small table with that Key, whatever its values and its size. Most of a small map's cost is that.
inline constexpr std::size_t most_copied_keys = threshold(32, 5);

template <class Result, std::size_t Capacity, class Rows, class Keys, class Comp, class Proj,
          class Report>
constexpr Result build_from_keys(Rows rows, Keys keys, const Comp& given, Proj proj,
                                 Report& report) {
  using Key = typename Result::key_type;
  constexpr std::size_t size = Result::size();
  Comp comp = given;
  constant::ordering<Capacity> order(size);
  const finding found = constant::order_distinct<scrutiny::searched>(order, keys, comp, proj);
  if (!report.template note<Comp>(found, keys, proj) && !FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
    fail(found.kind == fault::repeated_key
             ? "make_map or make_set: a key is repeated"
             : "make_map or make_set: the comparator is not a strict order");
  const ordered_rows<Rows, constant::ordering<Capacity>> source{rows, order};
  if constexpr (!std::is_same_v<directory_for<Comp, Key, size>, no_directory> &&
                size <= most_hashed_at_once<Key>) {
    if (!detail::are_consecutive<Comp, Key>(detail::invoke(proj, keys[order.at[0]]),
                                            detail::invoke(proj, keys[order.at[size - 1]]), size))
      return Result(source, given, detail::build_directory<size, Comp, Key>(keys, order, proj));
  }
  return Result(source, given, {});
}

// The name is for the compiler to print when it runs out of steps.
template <class Result, class Rows, class Comp, class Proj, class Report>
constexpr Result if_too_large_use_sorted_map_v_or_sorted_set_v(Rows rows, const Comp& comp,
                                                               Proj proj, Report& report) {
  using Key = std::remove_const_t<typename Result::key_type>;
  if constexpr (Result::size() <= most_copied_keys && has_words<Comp, Key> && !owns_text<Key>) {
    Key keys[most_copied_keys]{};
    for (std::size_t i = 0; i != Result::size(); ++i) keys[i] = detail::invoke(proj, rows[i]);
    return detail::build_from_keys<Result, most_copied_keys>(rows, keys + 0, comp, identity{},
                                                             report);
  } else {
    return detail::build_from_keys<Result, Result::size()>(rows, rows, comp, proj, report);
  }
}

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void wrong_number_of_rows_for_this_table() {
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
