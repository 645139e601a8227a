// Sorts the arguments of a class template by a key.
#pragma once

#include <foldsort/core/order.hpp>
#include <foldsort/types/detail/pack.hpp>
#include <foldsort/types/practical/key_sort.hpp>
#include <foldsort/types/practical/value_list.hpp>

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

template <class List, auto Key, auto Comp>
struct sort_list {
  static constexpr bool has_key =
      !std::is_same_v<decltype(Key), const itself> && !std::is_same_v<decltype(Key), itself>;
  static_assert(has_key, "types::sorted_t: a list of types needs a key, such as types::size");
  using positions =
      typename sort_by_key<std::conditional_t<has_key, elements_t<List>, pack<>>, Key, Comp>::type;
  template <class Positions>
  using picked = pick_t<List, Positions>;
};

template <value_list List, auto Key, auto Comp>
struct sort_list<List, Key, Comp> {
  using positions = typename sort_by_key<constants_t<List>, key_of_value<Key>{}, Comp>::type;
  template <class Positions>
  using picked = typename with_values<List, pick_t<constants_t<List>, Positions>>::type;
};

} // namespace detail

/// The stable permutation that sorts `List` by `comp(key(type_c<A>), key(type_c<B>))`, as a
/// `std::index_sequence`: its i-th number is the position in `List` of the i-th type in order.
/// In a list of values the key is given each value, and by default returns it.
template <detail::any_list List, auto Key = detail::itself{}, auto Comp = foldsort::less>
using argsort_t = typename detail::sort_list<List, Key, Comp>::positions;

/// `List`, which is any `L<Ts...>`, `L<Values...>` or `L<T, Values...>`, in the order of
/// `argsort_t`. `Key` returns an integral constant or a constexpr value; `Comp` is a strict weak
/// order on what `Key` returns.
template <detail::any_list List, auto Key = detail::itself{}, auto Comp = foldsort::less>
using sorted_t =
    typename detail::sort_list<List, Key, Comp>::template picked<argsort_t<List, Key, Comp>>;

} // namespace foldsort::types
