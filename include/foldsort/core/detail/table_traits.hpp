// What the type of a table says about it, and how to reach its rows.
#pragma once

#include <foldsort/core/light_std.hpp>

#include <array>
#include <cstddef>
#include <type_traits>

namespace foldsort {

template <class T, std::size_t Capacity>
class fixed_list;

namespace detail {

// The capacity of a table whose length the type does not tell.
inline constexpr std::size_t unbounded = ~std::size_t{0};

// The tables that hold their rows. `with<U>` is the table of U that stands for this kind in
// results.
template <class Table>
struct container_traits {};

template <class T, std::size_t N>
struct container_traits<std::array<T, N>> {
  using row = std::remove_const_t<T>;
  template <class U>
  using with = std::array<U, N>;
  static constexpr std::size_t capacity = N;
  static constexpr bool always_full = true;
};

template <class T, std::size_t N>
struct container_traits<T[N]> : container_traits<std::array<T, N>> {};

template <class T, std::size_t N>
struct container_traits<fixed_list<T, N>> {
  using row = T;
  template <class U>
  using with = fixed_list<U, N>;
  static constexpr std::size_t capacity = N;
  static constexpr bool always_full = false;
};

template <class Table>
concept container = requires { typename container_traits<std::remove_cvref_t<Table>>::row; };

// As std::ranges::begin and end, whose header would double the cost of including ours.
namespace lookup {
using std::begin, std::end;
template <class Range>
constexpr auto begin_of(const Range& range) -> decltype(begin(range)) {
  return begin(range);
}
template <class Range>
constexpr auto end_of(const Range& range) -> decltype(end(range)) {
  return end(range);
}
} // namespace lookup

template <class Range>
concept other_range = !container<Range> && requires(const Range& range) {
  { lookup::begin_of(range) } -> std::random_access_iterator;
  lookup::end_of(range) - lookup::begin_of(range);
};

template <class Range>
using iterator_of = decltype(lookup::begin_of(std::declval<const Range&>()));

template <class T, std::size_t N>
std::integral_constant<std::size_t, N> length_of_base(const std::array<T, N>*);

template <class Range>
consteval std::size_t length_in_type() {
  if constexpr (requires { std::integral_constant<std::size_t, Range::extent>{}; }) {
    return Range::extent;
  } else if constexpr (requires { std::integral_constant<std::size_t, Range::size()>{}; }) {
    return Range::size();
  } else if constexpr (requires(Range* range) { detail::length_of_base(range); }) {
    return decltype(detail::length_of_base(static_cast<Range*>(nullptr)))::value;
  } else {
    return unbounded;
  }
}

template <class Table>
struct table_traits : container_traits<Table> {};

template <other_range Range>
struct table_traits<Range> {
  using row = std::iter_value_t<iterator_of<Range>>;
  static constexpr std::size_t capacity = detail::length_in_type<Range>();
  static constexpr bool always_full = capacity != unbounded;
  template <class U>
  using with = std::array<U, capacity>;
};

template <class Table>
using traits_of = table_traits<std::remove_cvref_t<Table>>;

template <class Table>
using row_t = typename traits_of<Table>::row;

// A sized random-access range.
template <class Table>
concept readable_table = requires { typename row_t<Table>; };

template <class Table>
inline constexpr std::size_t capacity_v = traits_of<Table>::capacity;

// Any iterator, indexed as the kernels index a pointer.
template <class Iterator>
struct indexed {
  constexpr decltype(auto) operator[](std::size_t i) const { return *at(i); }
  constexpr indexed operator+(std::size_t i) const { return {at(i)}; }
  [[nodiscard]] constexpr Iterator at(std::size_t i) const {
    return first + static_cast<std::iter_difference_t<Iterator>>(i);
  }
  Iterator first;
};

// A pointer to the rows if there can be one.
template <class Table>
constexpr auto rows_of(const Table& table) {
  if constexpr (std::is_array_v<Table>) {
    return table + 0;
  } else if constexpr (container<Table>) {
    return table.data();
  } else if constexpr (std::contiguous_iterator<iterator_of<Table>>) {
    return static_cast<const row_t<Table>*>(std::to_address(lookup::begin_of(table)));
  } else {
    return indexed<iterator_of<Table>>{lookup::begin_of(table)};
  }
}

template <class Table>
constexpr std::size_t size_of(const Table& table) {
  if constexpr (traits_of<Table>::always_full) {
    return capacity_v<Table>;
  } else if constexpr (container<Table>) {
    return table.size();
  } else {
    return static_cast<std::size_t>(lookup::end_of(table) - lookup::begin_of(table));
  }
}

} // namespace detail
} // namespace foldsort
