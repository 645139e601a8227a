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
// The rows are ordered as Comp orders a Key, whose parts Proj reads.
template <ties Ties, class Key, std::size_t Capacity, class Row, class Comp, class Proj>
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
  sort_key,   // The keys lie in the rows, and their sort key becomes the projection.
  compare,    // Call the projection and the comparator for each comparison.
};

template <class Comp, class Reader, class Row>
consteval method method_for() {
  using Key = key_in<Row*, Reader>;
  using Result = projected_t<Reader, Row*>;
  if constexpr (by_text<Comp, Key> && borrowed_text<Key>) {
    return method::text;
  } else if constexpr (unpackable<Comp, Key> && !is_identity<Reader>) {
    return method::unpack;
  } else if constexpr (cacheable<Reader, Result> && !is_identity<Reader>) {
    return method::keys_first;
  } else if constexpr (by_stand_in<Comp, Key> && std::is_lvalue_reference_v<Result>) {
    return method::sort_key;
  } else {
    return by_rank<Comp, Key> && is_identity<Reader> ? method::radix : method::compare;
  }
}

template <ties Ties, std::size_t Capacity, class Row, class Comp, class Reader>
constexpr void refine_by_column(ordering<Capacity>& order, Row* rows, Comp&& comp, Reader&& read) {
  using Key = key_in<Row*, Reader>;
  using Order = std::remove_cvref_t<Comp>;
  constexpr method way = constant::method_for<Order, std::remove_reference_t<Reader>, Row>();
  if constexpr (way == method::text) {
    constant::text_sort<Ties, falling<Order, Key>, folds_case<Order>>(order, rows, read);
  } else if constexpr (way == method::radix) {
    constant::radix_sort<Ties, falling<Order, Key>>(order, rows);
  } else if constexpr (way == method::unpack) {
    scratch<typename unpacked<Key>::type, Capacity> keys(order.size);
    constant::unpack_each(keys, order.size, rows, read);
    const auto members = unpacked<Key>::reader();
    constant::refine<Ties, Key>(order, keys.at + 0, comp, members);
  } else if constexpr (way == method::keys_first) {
    scratch<Key, Capacity> keys(order.size);
    constant::project_each(keys, order.size, rows, read);
    constant::refine_by_column<Ties>(order, keys.at + 0, comp, identity{});
  } else if constexpr (way == method::sort_key && is_identity<std::remove_cvref_t<Reader>>) {
    constant::refine_by_column<Ties>(order, rows, comp, sort_key<Key>{});
  } else if constexpr (way == method::sort_key) {
    constant::refine_by_column<Ties>(order, rows, comp, sort_key_after<Reader&, Key>{read});
  } else {
    constant::refine_by_comparing<Ties>(order, rows, comp, read);
  }
}

// Each column in turn, for as long as any rows are tied.
template <ties Ties, std::size_t Capacity, class Row, class Proj, class First, class... Rest>
constexpr void refine_in_turn(ordering<Capacity>& order, Row* rows, Proj& proj,
                              plan<First, Rest...>) {
  constexpr bool is_last = sizeof...(Rest) == 0;
  constant::refine_by_column<(is_last ? Ties : ties::mark)>(
      order, rows, typename First::order{}, detail::reader_of<Row>(proj, typename First::path{}));
  order.is_fresh = false;
  if constexpr (!is_last) {
    if (order.has_ties) constant::refine_in_turn<Ties>(order, rows, proj, plan<Rest...>{});
  }
}

template <ties Ties, class Key, std::size_t Capacity, class Row, class Comp, class Proj>
constexpr void refine(ordering<Capacity>& order, Row* rows, Comp& comp, Proj& proj) {
  using columns = plan_for<Comp, Key, Proj>;
  if constexpr (!by_several<Comp, Key>) {
    constant::refine_by_column<Ties>(order, rows, comp, proj);
  } else if constexpr (packs_for_free<columns, Proj, Row>) {
    constant::refine_by_column<Ties>(order, rows, direction<falling<Comp, Key>>{},
                                     rank_after<std::remove_const_t<Proj>, Key>{proj});
  } else {
    constant::refine_in_turn<Ties>(order, rows, proj, columns{});
  }
}

// Compares two keys, only so that the compiler prints this name if it cannot.
template <class Key>
constexpr void if_its_order_is_not_constexpr_specialise_foldsort_sort_key(const Key& a,
                                                                          const Key& b) {
  static_cast<void>(less(a, b));
}

// Fills `order` with the numbers of the rows, in stable order. It simply compares rows at run time,
// where the other methods would only cost stack. It also does so through an iterator, which may
// give proxies for the rows.
template <ties Ties = ties::ignore, std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr void stable_order(ordering<Capacity>& order, Rows rows, Comp& comp, Proj& proj) {
  if constexpr (std::is_pointer_v<Rows>) {
    using Key = key_in<Rows, Proj>;
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
      if constexpr (one_of<Comp, less_fn, greater_fn> && kind_of<Comp, Key> == key_kind::opaque) {
        if (order.size > 1)
          constant::if_its_order_is_not_constexpr_specialise_foldsort_sort_key<Key>(
              detail::invoke(proj, rows[1]), detail::invoke(proj, rows[0]));
      }
      return constant::refine<Ties, Key>(order, rows, comp, proj);
    }
  }
  constant::refine_by_comparing<Ties>(order, rows, comp, proj);
}

} // namespace foldsort::detail::constant
