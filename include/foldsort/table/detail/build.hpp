// Sorts the rows of a lookup table, and refuses a repeated key.
#pragma once

#include <foldsort/check/detail/report.hpp>
#include <foldsort/check/unique.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/sort/constant/stable_order.hpp>
#include <foldsort/table/detail/sorted_table.hpp>

#include <array>
#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// What `{}` becomes, there being no C array of length zero.
struct no_rows {};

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

// The name is for the compiler to print when it runs out of steps.
template <class Result, class Row, class Comp, class Proj>
constexpr auto if_too_large_use_sorted_map_v_or_sorted_set_v(const Row* rows, Comp comp,
                                                             Proj proj) {
  constexpr std::size_t size = Result::size();
  if constexpr (detail::accepts<std::array<Row, size>, const Comp, Proj>()) {
    constant::permutation<size> order(size);
    constant::stable_order<size>(order, size, rows, comp, proj);
    if (!enforce(detail::first_repeat(order, size, rows, comp, proj)))
      fail("make_map or make_set: a key is repeated");
    return Result(ordered_rows<Row, constant::permutation<size>>{rows, order}, comp);
  } else {
    return true; // As in table_algorithm.
  }
}

} // namespace foldsort::detail
