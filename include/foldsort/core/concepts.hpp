// What the library asks of tables, comparators and projections.
#pragma once

#include <foldsort/core/detail/table.hpp>

#include <type_traits>

namespace foldsort {
namespace detail {

template <class T, class... Candidates>
concept one_of = (std::is_same_v<std::remove_cv_t<T>, Candidates> || ...);

template <class T>
consteval bool makes_one() {
  return void(std::remove_all_extents_t<T>()), true;
}

// Whether T() is a constant expression. Inside a class that encloses T, its default member
// initialisers may not exist yet, and only the first question can be asked without an error.
template <class T>
concept constant_default = !std::is_array_v<T> && std::is_default_constructible_v<T> &&
                           requires { typename std::bool_constant<detail::makes_one<T>()>; };

template <class Proj, class Row>
using key_t = std::remove_cvref_t<std::invoke_result_t<Proj&, const Row&>>;

} // namespace detail

/// A table that `sorted` takes: a random-access range whose type bounds its length, such as a
/// `std::array`, a C array, a `fixed_list` or a `std::span` of fixed extent.
template <class Table>
concept any_table = detail::readable_table<Table> && detail::capacity_v<Table> != detail::unbounded;

/// `Proj` takes a `Row` to its key.
template <class Proj, class Row>
concept projection_for = std::is_invocable_v<Proj&, const Row&> &&
                         !std::is_void_v<std::invoke_result_t<Proj&, const Row&>>;

/// `Comp` says whether one `Key` goes before another. That it is a strict weak order is the
/// caller's promise.
template <class Comp, class Key>
concept order_for = std::is_invocable_r_v<bool, Comp&, const Key&, const Key&>;

} // namespace foldsort
