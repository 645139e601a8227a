// What a table is: its rows, the bound on its length, and whether its storage is just those rows.
#pragma once

#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/failure.hpp>

#include <array>
#include <cstddef>
#include <type_traits>

namespace foldsort {

template <class T, std::size_t Capacity>
class fixed_list;

namespace detail {

// The capacity of a table whose length the type does not tell.
inline constexpr std::size_t unbounded = ~std::size_t{0};

// From the least that a type can promise to the most.
enum class layout {
  up_to_capacity, // It has at most `capacity` rows.
  always_full,    // It has exactly that many.
  array,          // And its bytes are those rows, in order, and nothing else.
};

template <class Row, std::size_t Capacity, layout Layout>
struct table_shape {
  using row = Row;
  static constexpr std::size_t capacity = Capacity;
  static constexpr bool always_full = Layout != layout::up_to_capacity;
  static constexpr bool is_array = Layout == layout::array;

  // The table of U that stands for this one in a result.
  template <class U>
  using with = std::conditional_t<always_full, std::array<U, Capacity>, fixed_list<U, Capacity>>;
};

// The tables that we know by name. A class that is derived from one may have changed anything.
template <class Table>
struct container_shape {};
template <class T, std::size_t N>
struct container_shape<std::array<T, N>> : table_shape<std::remove_const_t<T>, N, layout::array> {};
template <class T, std::size_t N>
struct container_shape<T[N]> : container_shape<std::array<T, N>> {};
template <class T, std::size_t N>
struct container_shape<fixed_list<T, N>> : table_shape<T, N, layout::up_to_capacity> {};

template <class Table>
concept container = requires { typename container_shape<std::remove_cvref_t<Table>>::row; };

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
std::array<T, N> array_base_of(const std::array<T, N>&);

// A data member is ruled out first, as in `struct slice { int* data; std::size_t size; }`. GCC
// would make an error of the second question.
template <class Range>
concept has_static_extent = !requires {
  requires std::is_member_object_pointer_v<decltype(&Range::extent)>;
} && requires { requires Range::extent != unbounded; };
template <class Range>
concept has_static_size = !requires {
  requires std::is_member_object_pointer_v<decltype(&Range::size)>;
} && requires { std::integral_constant<std::size_t, Range::size()>{}; };

// The shape of any other range. A class that is derived from std::array is full only if it has not
// replaced `size`.
template <class Range, class Row = std::iter_value_t<iterator_of<Range>>>
consteval auto range_shape() {
  if constexpr (has_static_extent<Range>) {
    return table_shape<Row, Range::extent, layout::always_full>{};
  } else if constexpr (has_static_size<Range>) {
    return table_shape<Row, Range::size(), layout::always_full>{};
  } else if constexpr (requires(Range& range) { detail::array_base_of(range); }) {
    using Base = decltype(detail::array_base_of(std::declval<Range&>()));
    constexpr bool inherits_size =
        requires(std::size_t (Base::*of_base)() const) { of_base = &Range::size; };
    return table_shape<Row, container_shape<Base>::capacity,
                       (inherits_size ? layout::always_full : layout::up_to_capacity)>{};
  } else {
    return table_shape<Row, unbounded, layout::up_to_capacity>{};
  }
}

template <class Table>
struct table_traits : container_shape<Table> {};
template <other_range Range>
struct table_traits<Range> : decltype(detail::range_shape<Range>()) {};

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

// The type of the rows, though an iterator may hand out proxies for them.
template <class Rows>
struct row_type : std::remove_cvref<decltype(std::declval<const Rows&>()[0])> {};
template <class Iterator>
struct row_type<indexed<Iterator>> : std::type_identity<std::iter_value_t<Iterator>> {};

template <class Rows>
using row_in = typename row_type<Rows>::type;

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

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void length_of_the_table_contradicts_its_type() {
  fail("table: end() - begin() is not the length that its type promises");
}

// Of a range that we do not know by name, only the iterators are believed.
template <class Table>
constexpr std::size_t size_of(const Table& table) {
  if constexpr (traits_of<Table>::is_array) {
    return capacity_v<Table>;
  } else if constexpr (container<Table>) {
    return table.size();
  } else {
    const auto size = static_cast<std::size_t>(lookup::end_of(table) - lookup::begin_of(table));
    if (traits_of<Table>::always_full ? size != capacity_v<Table> : size > capacity_v<Table>)
      detail::length_of_the_table_contradicts_its_type();
    return size;
  }
}

} // namespace detail
} // namespace foldsort
