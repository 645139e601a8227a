// A fixed set of keys, searched by bisection.
#pragma once

#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/sorted_table.hpp>

#include <cstddef>

namespace foldsort {

/// N distinct keys in the order of `Comp`, with the lookup and iteration members of `std::set`.
/// `make_set` makes one.
template <class Key, std::size_t N, class Comp = detail::less_fn>
class sorted_set : public detail::sorted_table<Key, const Key, N, Comp> {
public:
  using detail::sorted_table<Key, const Key, N, Comp>::sorted_table;
};

} // namespace foldsort
