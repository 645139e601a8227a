// The call shape that every function on a table shares: (table, comp, proj).
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/order.hpp>

#include <cstddef>
#include <type_traits>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail {

// Whether the arguments fit together. If not, one assertion says which is at fault; a failed
// constraint would bury that under a page of notes.
template <class Table, class Comp, class Proj>
consteval bool accepts() {
  if constexpr (!any_table<Table>) {
    static_assert(any_table<Table>, "foldsort: the table must be a std::array, a C array, a braced "
                                    "list or a fixed_list");
  } else if constexpr (!projection_for<Proj, row_t<Table>>) {
    static_assert(
        projection_for<Proj, row_t<Table>>,
        "foldsort: the projection must take a const row of this table and return its key");
  } else if constexpr (!order_for<Comp, key_t<Proj, row_t<Table>>>) {
    constexpr bool is_default =
        std::is_same_v<const Comp, const less_fn> || std::is_same_v<const Comp, const greater_fn>;
    static_assert(!is_default, "foldsort: the keys have no order: give their type an operator<, or "
                               "pass a comparator or a projection");
    static_assert(is_default || !std::is_member_object_pointer_v<Comp>,
                  "foldsort: a projection goes after the comparator, as in (table, {}, &Row::key)");
    static_assert(is_default || std::is_member_object_pointer_v<Comp>,
                  "foldsort: the comparator must take two const keys and return bool");
  } else {
    return true;
  }
  return false;
}

// Makes a function object of `Algorithm::apply(table, comp, proj)`.
template <class Algorithm>
struct table_algorithm {
  template <class Table, class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr auto operator()(const Table& table, Comp comp = {},
                                          Proj proj = {}) const {
    if constexpr (detail::accepts<Table, Comp, Proj>()) {
      return Algorithm::apply(table, comp, proj);
    } else {
      return true; // Something to go on with, so that the assertion stays the only error.
    }
  }

  // A braced list deduces only as an array.
  template <class Row, std::size_t N, class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr auto operator()(Row (&&rows)[N], Comp comp = {}, Proj proj = {}) const {
    return (*this)(rows, static_cast<Comp&&>(comp), static_cast<Proj&&>(proj));
  }
};

// A comparator or projection as a template argument. The wrapper is what lets `{}` stand for the
// default comparator, which a parameter declared `auto` would not. The price is that GCC 11 and 12
// take no function pointer inside it.
template <class Function = less_fn>
struct function_argument {
  constexpr function_argument() = default;
  constexpr function_argument(Function given) : function(given) {}
  Function function{};
};

} // namespace foldsort::detail

FOLDSORT_DETAIL_END_OWN_NAMES
