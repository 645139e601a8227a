// Whether the arguments of a map or a set are acceptable. Every way to make one asks here, so the
// same slip gets the same message from each. Each `accepts_` function fails a `static_assert`
// before it returns false.
#pragma once

#include <foldsort/core/detail/explain.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp>
#include <foldsort/sort/staged/job.hpp>

#include <initializer_list>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// The type of a set's values.
struct no_values {
  using value_type = no_values;
};

template <class Row>
concept map_row =
    std::is_same_v<Row, std::pair<typename Row::first_type, typename Row::second_type>>;

enum class table_kind { set, map };

// The key and the value that a Row holds.
template <table_kind Kind, class Row>
struct row_layout {
  using key = Row;
  using value = no_values;
  static constexpr identity key_of{};
};
template <map_row Row>
struct row_layout<table_kind::map, Row> {
  using key = typename Row::first_type;
  using value = typename Row::second_type;
  static constexpr auto key_of = &Row::first;
};

template <table_kind Kind, class Table>
consteval bool accepts_rows_for() {
  if constexpr (!detail::accepts_rows<Table, identity>()) {
    return false;
  } else {
    constexpr bool fits = Kind == table_kind::set || map_row<row_t<Table>>;
    static_assert(fits, "foldsort: the rows of a map must be std::pairs of a key and a value; "
                        "to search structs by a member, use index_v<rows, {}, &Row::key>");
    return fits;
  }
}

// A table that IsPacked can take arrays as keys.
template <class Key, class Comp, bool IsPacked = false>
consteval bool accepts_keys() {
  constexpr bool is_key = IsPacked || !std::is_array_v<Key>;
  static_assert(is_key, "foldsort: a key cannot be an array: use std::string_view, or index_v");
  if constexpr (is_key) {
    return detail::accepts_order<Comp, Key>();
  } else {
    return false;
  }
}

template <class Value>
consteval bool accepts_values() {
  constexpr bool is_object = !std::is_reference_v<Value>;
  static_assert(is_object, "foldsort: the value of a map cannot be a reference: use a pointer");
  constexpr bool copies = !is_object || std::is_copy_constructible_v<Value>;
  static_assert(copies,
                "foldsort: a map copies its values: keep the keys in a set, and these values in "
                "an array beside it, at set.find(key) - set.begin()");
  return is_object && copies;
}

// Whether `make_map` or `make_set` can take its rows from this Table.
template <table_kind Kind, class Table>
consteval bool accepts_fixed_table() {
  if constexpr (requires { requires traits_of<Table>::always_full; }) {
    return detail::accepts_rows_for<Kind, Table>();
  } else {
    static_assert(sizeof(Table*) == 0,
                  "foldsort: the rows must be a braced list, a std::array or a C array; "
                  "for a constant fixed_list, use sorted_map_v or sorted_set_v");
    return false;
  }
}

template <table_kind Kind, const auto& Table, auto Comp>
using table_job = staged::job<Table, Comp, row_layout<Kind, row_t<decltype(Table)>>::key_of>;

// Whether a `_v` map or set can be made.
template <table_kind Kind, bool IsPacked, const auto& Table, auto Comp>
consteval bool accepts_table_job() {
  if constexpr (!detail::accepts_rows_for<Kind, std::remove_cvref_t<decltype(Table)>>()) {
    return false;
  } else {
    using fields = row_layout<Kind, row_t<decltype(Table)>>;
    using Key = std::remove_cvref_t<typename fields::key>;
    using Order = std::remove_cvref_t<decltype(Comp)>;
    if constexpr (!detail::accepts_keys<Key, Order, IsPacked>() ||
                  !detail::accepts_values<typename fields::value>()) {
      return false;
    } else if constexpr (constexpr bool is_read =
                             staged::accepts_job<Table, Comp, fields::key_of, /*Fit=*/true>();
                         !is_read || !IsPacked) {
      return is_read;
    } else {
      // A packed table keeps each character array as text, in a key or a value, whatever the
      // comparator.
      constexpr bool is_whole = staged::sees_whole_keys<Table, less_fn, identity{}>();
      static_assert(is_whole, FOLDSORT_DETAIL_CUT_TEXT);
      return is_whole;
    }
  }
}

// A braced list of any values converts to this, so an overload that takes it catches the lists that
// no other overload takes.
struct any_list {
  any_list(const auto& /*value*/);
  any_list(std::initializer_list<any_list> /*values*/);
};

template <class List>
inline constexpr bool is_any_list = std::is_same_v<List, any_list>;

} // namespace foldsort::detail
