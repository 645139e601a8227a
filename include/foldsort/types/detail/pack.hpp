// Long packs: picking their types by position, without folds, deep recursion or quadratic cost.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::types::detail {

template <class... Ts>
struct pack {
  static constexpr std::size_t size = sizeof...(Ts);
};

// Overload deduction and __type_pack_element both pay for the whole pack at every pick, which makes
// a permutation quadratic. So a pack is cut into rows of sixteen once, and a pick sees one row.
inline constexpr std::size_t row_length = 16;

#if FOLDSORT_DETAIL_HAS_BUILTIN(__type_pack_element)
template <class... Ts>
struct row {
  template <std::size_t Column>
  using at = __type_pack_element<Column, Ts...>;
};
#else
template <std::size_t Column, class T>
struct cell {
  using type = T;
};

template <class Columns, class... Ts>
struct cells;

template <std::size_t... Column, class... Ts>
struct cells<std::index_sequence<Column...>, Ts...> : cell<Column, Ts>... {};

template <std::size_t Column, class T>
cell<Column, T> cell_in(const cell<Column, T>*);

template <class... Ts>
struct row {
  using all = cells<std::index_sequence_for<Ts...>, Ts...>;

  template <std::size_t Column>
  using at = typename decltype(detail::cell_in<Column>(static_cast<all*>(nullptr)))::type;
};
#endif

template <class Pack>
struct first_row;

template <class... Ts>
struct first_row<pack<Ts...>> : row<Ts...> {};

template <class T0, class T1, class T2, class T3, class T4, class T5, class T6, class T7, class T8,
          class T9, class TA, class TB, class TC, class TD, class TE, class TF, class... Rest>
struct first_row<pack<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, TA, TB, TC, TD, TE, TF, Rest...>>
    : row<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, TA, TB, TC, TD, TE, TF> {
  using rest = pack<Rest...>;
};

template <class Pack, std::size_t Row>
struct nth_row : first_row<typename nth_row<Pack, Row - 1>::rest> {};

template <class Pack>
struct nth_row<Pack, 0> : first_row<Pack> {};

// An alias, because with -g GCC spells out the whole name of each class that it instantiates.
template <class Pack, std::size_t Nth>
using at_t = typename nth_row<Pack, Nth / row_length>::template at<Nth % row_length>;

template <template <class...> class List, class Pack, std::size_t First, std::size_t... Offset>
List<at_t<Pack, First + Offset>...> slice(std::index_sequence<Offset...>);

// A List of the Size types of Pack from First on.
template <template <class...> class List, class Pack, std::size_t First, std::size_t Size>
using slice_t = decltype(detail::slice<List, Pack, First>(std::make_index_sequence<Size>{}));

// The one type that fills a pack, or else void. Clang would limit a fold to 256 operands.
template <class... Ts>
struct shared : std::type_identity<void> {};

template <class T, class... Ts>
struct shared<T, Ts...>
    : std::conditional<std::is_same_v<pack<T, Ts...>, pack<Ts..., T>>, T, void> {};

template <bool... Condition>
using all_true = std::is_same<std::integer_sequence<bool, true, Condition...>,
                              std::integer_sequence<bool, Condition..., true>>;

} // namespace foldsort::types::detail
