// Mistakes that show in the types of a call. Each gets one assertion that says what to write; a
// failed constraint would bury that under a page of notes.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/judging/addresses.hpp>
#include <foldsort/core/order.hpp> // IWYU pragma: export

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
  } else if constexpr (compares_addresses<Comp, Key>) {
    static_assert(!compares_addresses<Comp, Key>,
                  "foldsort: this comparator would order the keys by address: use foldsort::less "
                  "or foldsort::greater, which compare contents");
    return false;
  } else if constexpr (!order_for<Comp, Key>) {
    constexpr bool is_default = one_of<Comp, less_fn, greater_fn>;
    constexpr bool is_projection =
        std::is_member_object_pointer_v<Comp> || std::is_invocable_v<Comp&, const Key&>;
    static_assert(
        !is_default || !has_sort_key<Key>,
        "foldsort: a sort_key needs a public operator() that takes a const T& and returns "
        "something that has an order");
    static_assert(!is_default || has_sort_key<Key>,
                  "foldsort: the keys have no order: give their type an operator< or "
                  "a sort_key, or pass a comparator or a projection");
    static_assert(is_default || !is_projection,
                  "foldsort: a projection goes after the comparator, as in (table, {}, &Row::key)");
    static_assert(
        !folds_case<Comp>,
        "foldsort: case_insensitive_less takes text, or several parts as by(&Row::a, &Row::b)");
    static_assert(is_default || is_projection || folds_case<Comp>,
                  "foldsort: the comparator must take two const keys and return bool; for a "
                  "lookup, its operator() must be const too");
    return false;
  } else {
    return true;
  }
}

// `Row rows[]{}` is an extension of GCC and Clang, and no template for arrays matches it.
template <class Table>
concept empty_c_array = sizeof(Table) == 0;

// Whether Table is a table, and Proj a projection for its rows.
template <class Table, class Proj>
consteval bool accepts_rows() {
  if constexpr (!readable_table<Table>) {
    static_assert(!empty_c_array<Table>, "foldsort: a C array cannot be empty: write "
                                         "std::array<Row, 0>, or keep one row outside the #ifdef");
    static_assert(empty_c_array<Table>, "foldsort: the table must be a braced list or a sized "
                                        "random-access range, such as an array or a std::span");
    return false;
  } else {
    static_assert(
        projection_for<Proj, row_t<Table>>,
        "foldsort: the projection must take a const row of this table and return its key");
    return projection_for<Proj, row_t<Table>>;
  }
}

// Whether the three arguments of a sort or a check fit together. `NeedsBound` is for a call that
// returns a copy, and so must learn from the table's type how long that can be.
template <class Table, class Comp, class Proj, bool NeedsBound = false>
consteval bool accepts() {
  if constexpr (!detail::accepts_rows<Table, Proj>()) {
    return false;
  } else if constexpr (NeedsBound && !any_table<Table>) {
    static_assert(any_table<Table>,
                  "foldsort: the table must be a std::array or another range whose length is in "
                  "its type; sort any other in place, or name a constant one in sorted_v");
    return false;
  } else {
    return detail::accepts_order<Comp, key_t<Proj, row_t<Table>>>();
  }
}

} // namespace foldsort::detail
