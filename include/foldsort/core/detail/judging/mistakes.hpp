// Mistakes that show in the types of a call. Each gets one assertion that says what to write; a
// failed constraint would bury that under a page of notes.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/judging/addresses.hpp>
#include <foldsort/core/order.hpp>

#include <compare>
#include <type_traits>

namespace foldsort::detail {

template <class Comp, class Key>
concept returns_ordering =
    one_of<answer_t<Comp, Key>, std::strong_ordering, std::weak_ordering, std::partial_ordering>;

template <class Comp, class Key>
consteval bool is_two_way() {
  static_assert(!returns_ordering<Comp, Key>,
                "foldsort: the comparator is three-way: return a < b, or (a <=> b) < 0");
  return !returns_ordering<Comp, Key>;
}

template <class Comp, class Key>
consteval bool accepts_order() {
  if constexpr (!detail::is_two_way<Comp, Key>()) {
    return false;
  } else if constexpr (by_address<Comp, Key>) {
    static_assert(!by_address<Comp, Key>,
                  "foldsort: this comparator would order the keys by address: use foldsort::less "
                  "or foldsort::greater, which compare contents");
  } else if constexpr (!order_for<Comp, Key>) {
    constexpr bool is_default = one_of<Comp, less_fn, greater_fn>;
    constexpr bool is_projection = std::is_invocable_v<Comp&, const Key&>;
    static_assert(!is_default, "foldsort: the keys have no order: give their type an operator< or "
                               "a sort_key, or pass a comparator or a projection");
    static_assert(is_default || !(is_projection || std::is_member_object_pointer_v<Comp>),
                  "foldsort: a projection goes after the comparator, as in (table, {}, &Row::key)");
    static_assert(is_default || is_projection || std::is_member_object_pointer_v<Comp>,
                  "foldsort: the comparator must take two const keys and return bool");
  } else {
    return true;
  }
  return false;
}

// An extension of GCC and Clang, which no template matches.
template <class Table>
concept empty_c_array = sizeof(Table) == 0;

// Whether the arguments fit together.
template <class Table, class Comp, class Proj>
consteval bool accepts() {
  if constexpr (!readable_table<Table>) {
    static_assert(!empty_c_array<Table>, "foldsort: a C array cannot be empty: write "
                                         "std::array<Row, 0>, or keep one row outside the #ifdef");
    static_assert(empty_c_array<Table>, "foldsort: the table must be a braced list or a sized "
                                        "random-access range, such as an array or a std::span");
  } else if constexpr (!projection_for<Proj, row_t<Table>>) {
    static_assert(
        projection_for<Proj, row_t<Table>>,
        "foldsort: the projection must take a const row of this table and return its key");
  } else {
    return detail::accepts_order<Comp, key_t<Proj, row_t<Table>>>();
  }
  return false;
}

// Likewise, for a call whose result has a row for each of the table's.
template <class Table, class Comp, class Proj>
consteval bool accepts_to_copy() {
  if constexpr (!detail::accepts<Table, Comp, Proj>()) {
    return false;
  } else {
    static_assert(capacity_v<Table> != unbounded,
                  "foldsort: the table must be a std::array or another range whose length is in "
                  "its type; sort any other in place, or name a constant one in sorted_v");
    return capacity_v<Table> != unbounded;
  }
}

} // namespace foldsort::detail
