// The stable order of some rows: column by column, each by the cheapest kernel that its kind
// allows.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/sort/constant/columns.hpp>
#include <foldsort/sort/constant/merge.hpp>
#include <foldsort/sort/constant/ordering.hpp>
#include <foldsort/sort/constant/radix.hpp>
#include <foldsort/sort/constant/rank_column.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/sort/constant/text.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::constant {

// To refine an order is to sort each set of its tied rows, stably. At first all the rows are tied.
template <ties Ties, std::size_t Capacity, class Row, class Comp, class Proj>
constexpr void refine(ordering<Capacity>& order, Row* rows, Comp& comp, Proj& proj);

template <ties Ties, std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr void refine_by_comparing(ordering<Capacity>& order, Rows rows, Comp& comp, Proj& proj) {
  auto&& before = detail::row_order(rows, comp, proj);
  constant::merge_sort(order, rows, before);
  if constexpr (Ties == ties::mark) constant::mark_ties(order, rows, before);
}

// The ways to sort by one column.
enum class method {
  text,       // Measure each text once, and merge.
  radix,      // The rows are numbers.
  unpack,     // Make each tuple once, and sort by its members.
  keys_first, // Make each key once, and sort those.
  compare,    // Call the projection and the comparator for each comparison.
};

template <class Comp, class Proj, class Row, class Key = key_in<Row*, Proj>>
inline constexpr method method_for =
    by_text<Comp, Key> && borrowed_bytes<Key> ? method::text
    : is_identity<Proj>     ? (by_rank<Comp, Key> ? method::radix : method::compare)
    : unpackable<Comp, Key> ? method::unpack
    : cacheable<Proj, projected_t<Proj, Row*>> ? method::keys_first
                                               : method::compare;

template <ties Ties, std::size_t Capacity, class Row, class Comp, class Reader>
constexpr void refine_by_column(ordering<Capacity>& order, Row* rows, Comp&& comp, Reader&& read) {
  using Key = key_in<Row*, Reader>;
  using Order = std::remove_cvref_t<Comp>;
  constexpr method way = method_for<Order, std::remove_reference_t<Reader>, Row>;
  if constexpr (way == method::text) {
    constant::text_sort<Ties, falling<Order, Key>, folds_case<Order>>(order, rows, read);
  } else if constexpr (way == method::radix) {
    constant::radix_sort<Ties, falling<Order, Key>>(order, rows);
  } else if constexpr (way == method::unpack) {
    scratch<typename unpacked<Key>::type, Capacity> keys(order.size);
    constant::unpack_each(keys, order.size, rows, read);
    const auto members = unpacked<Key>::reader();
    own_order<Order, Key> same_order;
    constant::refine<Ties>(order, keys.at + 0, same_order, members);
  } else if constexpr (way == method::keys_first) {
    scratch<Key, Capacity> keys(order.size);
    constant::project_each(keys, order.size, rows, read);
    constant::refine_by_column<Ties>(order, keys.at + 0, comp, identity{});
  } else {
    constant::refine_by_comparing<Ties>(order, rows, comp, read);
  }
}

// Each column in turn, for as long as any rows are tied.
template <ties Ties, std::size_t Capacity, class Row, class Proj, class... Columns,
          std::size_t... Nth>
constexpr void refine_in_turn(ordering<Capacity>& order, Row* rows, Proj& proj, plan<Columns...>,
                              std::index_sequence<Nth...>) {
  void(((constant::refine_by_column<(Nth + 1 == sizeof...(Nth) ? Ties : ties::mark)>(
             order, rows, typename Columns::order{},
             constant::reader_of<Row>(proj, typename Columns::path{})),
         order.is_fresh = false, order.has_ties) &&
        ...));
}

template <ties Ties, std::size_t Capacity, class Row, class Comp, class Proj>
constexpr void refine(ordering<Capacity>& order, Row* rows, Comp& comp, Proj& proj) {
  using Key = key_in<Row*, Proj>;
  using columns = plan_for<Comp, Key, Proj>;
  if constexpr (!by_several<Comp, Key>) {
    constant::refine_by_column<Ties>(order, rows, comp, proj);
  } else if constexpr (packs_for_free<columns, Proj, Row>) {
    constant::refine_by_column<Ties>(order, rows, direction<falling<Comp, Key>>{},
                                     rank_after<std::remove_const_t<Proj>, Key>{proj});
  } else {
    constant::refine_in_turn<Ties>(order, rows, proj, columns{},
                                   std::make_index_sequence<columns::size>{});
  }
}

// Fills `order` with the numbers of the rows, in stable order. At run time the shortcuts would only
// cost stack, and through an iterator a row may be a proxy, whose key must not be kept.
template <ties Ties = ties::ignore, std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr void stable_order(ordering<Capacity>& order, Rows rows, Comp& comp, Proj& proj) {
  if constexpr (std::is_pointer_v<Rows>)
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
      return constant::refine<Ties>(order, rows, comp, proj);
  constant::refine_by_comparing<Ties>(order, rows, comp, proj);
}

} // namespace foldsort::detail::constant
