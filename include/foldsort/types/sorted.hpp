// Sorts the arguments of a class template by a key.
#pragma once

#include <foldsort/core/order.hpp>
#include <foldsort/types/detail/pack.hpp>
#include <foldsort/types/practical/key_sort.hpp>

#include <type_traits>
#include <utility>

namespace foldsort::types {
namespace detail {

template <class Pack, auto Key, auto Comp>
struct sort_by_key {
  using positions = typename decltype(detail::choose_sort<Key, Comp>(Pack{}))::type;
  static constexpr bool known = !std::is_same_v<positions, unknown>;
  static_assert(known, "types::sorted_t: the comparator's answer must be known at compile time; "
                       "comp(key(a), key(b)) must be a constant expression for any two types");
  using type = std::conditional_t<known, positions, std::index_sequence<>>;
};

} // namespace detail

/// The stable permutation that sorts `List` by `comp(key(type_c<A>), key(type_c<B>))`, as a
/// `std::index_sequence`: its i-th number is the position in `List` of the i-th type in order.
template <detail::type_list List, auto Key, auto Comp = foldsort::less>
using argsort_t = typename detail::sort_by_key<detail::elements_t<List>, Key, Comp>::type;

/// `List`, which is any `L<Ts...>`, with its types in the order of `argsort_t`. `Key` returns an
/// integral constant or a constexpr value; `Comp` is a strict weak order on what `Key` returns.
template <detail::type_list List, auto Key, auto Comp = foldsort::less>
using sorted_t = detail::pick_t<List, argsort_t<List, Key, Comp>>;

} // namespace foldsort::types
