// Builds a sorted_set from rows in any order.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/view_of.hpp>
#include <foldsort/table/sorted_set.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort {
namespace detail {

template <class Key, std::size_t N, class Row, class Comp>
constexpr auto build_set(const Row* keys, Comp comp) {
  using Set = sorted_set<Key, N, Comp>;
  if constexpr (std::is_same_v<Row, Key>) {
    return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<Set>(keys, comp, identity{});
  } else {
    return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<Set>(
        keys, comp, [](const Row& key) -> Key { return key; });
  }
}

} // namespace detail

/// The set of these keys, given in any order. A repeated key is a compile error that names its
/// rows; at run time it goes to the failure handler.
template <class Key = void, class Comp = detail::less_fn, class Table>
[[nodiscard]] constexpr auto make_set(const Table& keys, Comp comp = {}) {
  if constexpr (detail::has_fixed_size<Table>()) {
    return detail::build_set<detail::named_or<Key, detail::row_t<Table>>,
                             detail::capacity_v<Table>>(detail::rows_of(keys), comp);
  } else {
    return true; // As in table_algorithm.
  }
}

template <class Key, class Comp = detail::less_fn, std::size_t N>
[[nodiscard]] constexpr auto make_set(const detail::written_key<Key> (&keys)[N], Comp comp = {}) {
  return detail::build_set<Key, N>(keys, comp);
}

template <std::same_as<void> Key = void, class Comp = detail::less_fn, class Row, std::size_t N>
[[nodiscard]] constexpr auto make_set(Row (&&keys)[N], Comp comp = {}) {
  return foldsort::make_set(keys, comp);
}

template <class Key, class Comp = detail::less_fn>
[[nodiscard]] constexpr auto make_set(detail::no_rows /*keys*/, Comp comp = {}) {
  return foldsort::make_set(std::array<Key, 0>{}, comp);
}

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
