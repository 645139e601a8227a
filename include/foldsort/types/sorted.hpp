// Sorts the arguments of a class template by a key.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/order.hpp> // IWYU pragma: export
#include <foldsort/types/detail/pack.hpp>
#include <foldsort/types/practical/key_sort.hpp>
#include <foldsort/types/practical/lists.hpp>

#include <boost/hana/type.hpp>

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

// The default key.
using foldsort::detail::identity;

// A key of values, as a key of the constants that stand for them.
template <auto Key>
struct key_of_value {
  template <class Constant>
  constexpr auto operator()(hana::basic_type<Constant>) const -> decltype(Key(Constant::value)) {
    return Key(Constant::value);
  }
};

template <class List, auto Key, auto Comp>
struct sort_list {
  static constexpr bool has_key = !one_of<decltype(Key), identity>;
  static_assert(has_key, "types::sorted_t: a list of types needs a key, such as types::size");
  using type =
      typename sort_by_key<std::conditional_t<has_key, elements_t<List>, pack<>>, Key, Comp>::type;
};

template <value_list List, auto Key, auto Comp>
struct sort_list<List, Key, Comp> : sort_by_key<elements_t<List>, key_of_value<Key>{}, Comp> {};

} // namespace detail

/// The stable permutation that sorts `List` by `comp(key(type_c<A>), key(type_c<B>))`, as a
/// `std::index_sequence`: its i-th number is the position in `List` of the i-th type in order.
/// In a list of values the key is given each value, and by default returns it.
template <detail::any_list List, auto Key = detail::identity{}, auto Comp = foldsort::less>
using argsort_t = typename detail::sort_list<List, Key, Comp>::type;

/// `List`, which is any `L<Ts...>`, `L<Values...>` or `L<T, Values...>`, stably sorted by `Comp` on
/// what `Key` returns: an integral constant or a constexpr value. `Key` is given `type_c<T>` for
/// each type, or each value, which by default it returns. `Comp` is a strict weak order.
template <detail::any_list List, auto Key = detail::identity{}, auto Comp = foldsort::less>
using sorted_t = detail::pick_t<List, argsort_t<List, Key, Comp>>;

} // namespace foldsort::types
