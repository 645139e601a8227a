// What the library asks of tables, comparators and projections.
#pragma once

#include <array>
#include <cstddef>
#include <type_traits>

namespace foldsort {

template <class T, std::size_t Capacity>
class fixed_list;

namespace detail {

// `with<U>` is the table of U that stands for this kind of table in results.
template <class Table>
struct table_traits {};

template <class T, std::size_t N>
struct table_traits<std::array<T, N>> {
  using row = std::remove_const_t<T>;
  template <class U>
  using with = std::array<U, N>;
  static constexpr std::size_t capacity = N;
  static constexpr bool always_full = true;
};

template <class T, std::size_t N>
struct table_traits<T[N]> : table_traits<std::array<T, N>> {};

template <class T, std::size_t N>
struct table_traits<fixed_list<T, N>> {
  using row = T;
  template <class U>
  using with = fixed_list<U, N>;
  static constexpr std::size_t capacity = N;
  static constexpr bool always_full = false;
};

template <class Table>
using traits_of = table_traits<std::remove_cvref_t<Table>>;

template <class Table>
using row_t = typename traits_of<Table>::row;

template <class Table>
inline constexpr std::size_t capacity_v = traits_of<Table>::capacity;

template <class Table>
constexpr const row_t<Table>* rows_of(const Table& table) noexcept {
  if constexpr (std::is_array_v<Table>) {
    return table;
  } else {
    return table.data();
  }
}

template <class Table>
constexpr std::size_t size_of(const Table& table) noexcept {
  if constexpr (std::is_array_v<Table>) {
    return capacity_v<Table>;
  } else {
    return table.size();
  }
}

template <class T, class... Candidates>
concept one_of = (std::is_same_v<std::remove_cv_t<T>, Candidates> || ...);

// Whether T() is a constant expression.
template <class T>
concept constant_default = requires { typename std::bool_constant<(void(T()), true)>; };

template <class Proj, class Row>
using key_t = std::remove_cvref_t<std::invoke_result_t<Proj&, const Row&>>;

} // namespace detail

/// A `std::array`, a C array or a `fixed_list`.
template <class Table>
concept any_table = requires { typename detail::row_t<Table>; };

/// `Proj` takes a `Row` to its key.
template <class Proj, class Row>
concept projection_for = std::is_invocable_v<Proj&, const Row&> &&
                         !std::is_void_v<std::invoke_result_t<Proj&, const Row&>>;

/// `Comp` says whether one `Key` goes before another. That it is a strict weak order is the
/// caller's promise.
template <class Comp, class Key>
concept order_for = std::is_invocable_r_v<bool, Comp&, const Key&, const Key&>;

} // namespace foldsort
