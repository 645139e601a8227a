// A *reader* is the projection that takes one column straight from a row, without making the key.
#pragma once

#include <foldsort/core/by.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/sort_key.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// The reader of the column at this path in Proj's keys.
template <class Row, class Proj>
constexpr Proj& reader_of(Proj& proj, part_path<>) {
  return proj; // NOLINT(bugprone-return-const-ref-from-parameter)
}

template <class Row, class Proj, std::size_t First, std::size_t... Rest>
constexpr decltype(auto) reader_of([[maybe_unused]] Proj& proj, part_path<First, Rest...>) {
  if constexpr (!is_identity<Proj>) {
    return detail::reader_of<Row>(detail::value_in<First>(proj), part_path<Rest...>{});
  } else if constexpr (sizeof...(Rest) != 0 || !requires { &Row::first, &Row::second; }) {
    return part_path<First, Rest...>{};
  } else if constexpr (First == 0) {
    return &Row::first; // A pair's members take no call to read.
  } else {
    return &Row::second;
  }
}

template <class Column, class Proj, class Row>
using reader_t = std::remove_cvref_t<decltype(detail::reader_of<Row>(std::declval<Proj&>(),
                                                                     typename Column::path{}))>;

// Whether `row.*reader` will do.
template <class Reader, class Row>
concept member_of =
    std::is_member_object_pointer_v<Reader> && !is_packed_member<std::remove_cv_t<Reader>, Row> &&
    requires(Reader reader, const Row& row) { row.*reader; };

// Whether a reader runs no code of the user's.
template <class Reader>
concept free_reader = is_identity<Reader> || std::is_member_object_pointer_v<Reader>;

// Whether each column is a member of Row, and an integer or an enum.
template <class Plan, class Proj, class Row>
inline constexpr bool are_integer_members = false;
template <class... Columns, class Proj, class Row>
inline constexpr bool are_integer_members<plan<Columns...>, Proj, Row> =
    ((ordered_as_integer<typename Columns::order, typename Columns::value> &&
      member_of<reader_t<Columns, Proj, Row>, Row>) &&
     ...);

// The projection to the sort key of what `reader` returns. That must be a reference into the row,
// since the sort key may be a view of it.
template <class Reader, class Key>
struct sort_key_after {
  template <class Row>
  constexpr decltype(auto) operator()(Row&& row) const {
    return sort_key<Key>{}(static_cast<const Key&>(detail::invoke(reader, row)));
  }
  Reader reader;
};

} // namespace foldsort::detail
