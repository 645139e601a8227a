// One table from several.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/sort/constant/gather.hpp>

#include <array>
#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

template <class First, class... Rest>
consteval bool accepts_concat() {
  constexpr bool are_tables = any_table<First> && (any_table<Rest> && ...);
  static_assert(are_tables, "foldsort: concat takes arrays, fixed_lists and other ranges whose "
                            "length is in their type");
  if constexpr (!are_tables) {
    return false;
  } else if constexpr (!(std::is_same_v<row_t<First>, row_t<Rest>> && ...)) {
    static_assert(sizeof(First) == 0, "foldsort: the tables of concat must have one type of row");
    return false;
  } else {
    return constant::can_copy<row_t<First>>();
  }
}

// A copy of the row at `place`, when these full tables are laid end to end.
template <class First, class... Rest>
constexpr row_t<First> row_among(std::size_t place, const First& first, const Rest&... rest) {
  if constexpr (sizeof...(Rest) != 0) {
    if (const std::size_t size = detail::size_of(first); place >= size)
      return detail::row_among(place - size, rest...);
  }
  return static_cast<row_t<First>>(detail::rows_of(first)[place]);
}

template <class Function>
struct rows_by_call {
  constexpr auto operator[](std::size_t place) const { return row_at(place); }
  Function row_at;
};

template <class Row, std::size_t Size, class... Tables>
constexpr std::array<Row, Size> concat_to_array(const Tables&... tables) {
  const auto row_at = [&](std::size_t place) { return detail::row_among(place, tables...); };
  return constant::gather_array<Row, Size>(rows_by_call<decltype(row_at)>{row_at}, as_written{});
}

template <class Row, std::size_t Size, class... Tables>
  requires std::is_array_v<Row> || constant::assignable_for_free<Row>
constexpr std::array<Row, Size> concat_to_array(const Tables&... tables) {
  std::array<Row, Size> all; // NOLINT(*-member-init): every row is assigned.
  Row* out = all.data();
  ((constant::assign_rows(out, detail::rows_of(tables), as_written{}, 0, detail::size_of(tables)),
    out += capacity_v<Tables>),
   ...);
  return all;
}

template <class Row, std::size_t Capacity, class... Tables>
constexpr fixed_list<Row, Capacity> concat_to_list(const Tables&... tables) {
  fixed_list<Row, Capacity> all;
  const auto append = [&all](auto rows, std::size_t size) {
    for (std::size_t i = 0; i != size; ++i) all.emplace_back(rows[i]);
  };
  (append(detail::rows_of(tables), detail::size_of(tables)), ...);
  return all;
}

struct concat_fn {
  /// The rows of all these tables, in the order given.
  template <class First, class... Rest>
  [[nodiscard]] constexpr auto operator()(const First& first, const Rest&... rest) const {
    if constexpr (detail::accepts_concat<First, Rest...>()) {
      constexpr std::size_t capacity = (capacity_v<First> + ... + capacity_v<Rest>);
      if constexpr ((traits_of<First>::always_full && ... && traits_of<Rest>::always_full)) {
        return detail::concat_to_array<row_t<First>, capacity>(first, rest...);
      } else {
        return detail::concat_to_list<row_t<First>, capacity>(first, rest...);
      }
    } else {
      return true; // Something to go on with, so that the assertion stays the only error.
    }
  }

  // A braced list deduces only as an array, so each place where one may stand needs an overload.

  /// The rows of this braced list, and then those of the tables.
  template <class Row, std::size_t N, class... Rest>
  [[nodiscard]] constexpr auto operator()(Row (&&rows)[N], const Rest&... rest) const {
    return (*this)(rows, rest...);
  }

  /// The rows of this table, and then those of the braced lists.
  template <any_table First, std::size_t N, std::size_t... Ns>
  [[nodiscard]] constexpr auto operator()(const First& first, row_t<First> (&&rows)[N],
                                          row_t<First> (&&... more)[Ns]) const {
    return (*this)(first, rows, more...);
  }

  /// The rows of all these braced lists, in the order given.
  template <class Row, std::size_t M, std::size_t N, std::size_t... Ns>
  [[nodiscard]] constexpr auto operator()(Row (&&first)[M], Row (&&second)[N],
                                          Row (&&... more)[Ns]) const {
    return (*this)(first, second, more...);
  }
};

} // namespace detail

/// `concat(tables...)`: a copy of the rows of all the tables, in the order given. They may be any
/// mix of the tables that `sorted` takes, with one type of row. The result is a `std::array`; or,
/// if any of them is a `fixed_list`, a `fixed_list` with the sum of their capacities. O(n).
inline constexpr detail::concat_fn concat{};

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
