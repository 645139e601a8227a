// A fixed set of keys, searched by bisection.
#pragma once

#include <foldsort/core/invoke.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/build.hpp>
#include <foldsort/table/sorted_table.hpp>

#include <array>
#include <cstddef>
#include <type_traits>

namespace foldsort {

/// N distinct keys in the order of `Comp`, with the lookup and iteration members of `std::set`.
/// `make_set` makes one.
template <class Key, std::size_t N, class Comp = detail::less_fn>
class sorted_set : public detail::sorted_table<Key, const Key, N, Comp> {
public:
  using detail::sorted_table<Key, const Key, N, Comp>::sorted_table;
};

/// The set of these keys, given in any order. A repeated key is a compile error that names its
/// rows; at run time it goes to the failure handler.
template <class Key, class Comp = detail::less_fn, std::size_t N>
[[nodiscard]] constexpr auto make_set(const Key (&keys)[N], Comp comp = {}) {
  return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<sorted_set<Key, N, Comp>>(
      keys, comp, detail::identity{});
}

template <class Key, class Comp = detail::less_fn, std::size_t N>
[[nodiscard]] constexpr auto make_set(const std::array<Key, N>& keys, Comp comp = {}) {
  return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<
      sorted_set<std::remove_const_t<Key>, N, Comp>>(keys.data(), comp, detail::identity{});
}

template <class Key, class Comp = detail::less_fn>
[[nodiscard]] constexpr auto make_set(detail::no_rows /*keys*/, Comp comp = {}) {
  return foldsort::make_set(std::array<Key, 0>{}, comp);
}

} // namespace foldsort
