// The stable order of some rows, by the cheapest kernel that their keys allow.
#pragma once

#include <foldsort/core/by.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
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

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::constant {

template <std::size_t Nth>
struct nth_member {
  template <class Tuple>
  constexpr const auto& operator()(const Tuple& key) const {
    using std::get;
    return get<Nth>(key);
  }
};

// The members of a pair or a tuple that is the row itself, as a projection.
template <class Tuple, std::size_t... Nth>
constexpr auto by_members(std::index_sequence<Nth...>) {
  if constexpr (requires { &Tuple::first, &Tuple::second; }) {
    return foldsort::by(&Tuple::first, &Tuple::second);
  } else {
    return foldsort::by(nth_member<Nth>{}...);
  }
}

template <bool Falling>
using direction = std::conditional_t<Falling, greater_fn, less_fn>;

template <ties Ties, std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr void refine_by_comparing(ordering<Capacity>& order, Rows rows, Comp& comp, Proj& proj) {
  auto&& before = detail::row_order(rows, comp, proj);
  constant::merge_sort(order, rows, before);
  if constexpr (Ties == ties::mark) constant::mark_ties(order, rows, before);
}

template <ties Ties, std::size_t Capacity, class Row, class Comp, class Proj>
constexpr void refine(ordering<Capacity>& order, Row* rows, Comp& comp, Proj& proj);

// All at once if they make one number. Otherwise each in turn, for as long as any rows are tied.
template <ties Ties, bool Falling, std::size_t Capacity, class Row, std::size_t... Nth,
          class... Projs>
constexpr void refine_by_parts(ordering<Capacity>& order, Row* rows,
                               const by_parts<std::index_sequence<Nth...>, Projs...>& parts) {
  direction<Falling> comp;
  if constexpr (packs_for_free<by_t<Projs...>, Row>) {
    rank_after<rank_t<key_in<Row*, by_t<Projs...>>>, by_t<Projs...>> rank{parts};
    constant::refine<Ties>(order, rows, comp, rank);
  } else {
    void(((constant::refine<(Nth + 1 == sizeof...(Nth) ? Ties : ties::mark)>(
               order, rows, comp, static_cast<const part<Nth, Projs>&>(parts).value),
           order.is_fresh = false, order.has_ties) &&
          ...));
  }
}

template <ties Ties, bool Falling, std::size_t Capacity, class Row, class Proj>
constexpr void refine_by_parts(ordering<Capacity>& order, Row* rows,
                               const descending_part<Proj>& part) {
  direction<!Falling> comp;
  constant::refine<Ties>(order, rows, comp, part.proj);
}

template <class Proj>
inline constexpr bool has_parts = false;
template <class Indices, class... Projs>
inline constexpr bool has_parts<by_parts<Indices, Projs...>> = true;
template <class Proj>
inline constexpr bool has_parts<descending_part<Proj>> = true;

// Stably sorts each set of tied rows in `order` by comp and proj, for constant evaluation.
template <ties Ties, std::size_t Capacity, class Row, class Comp, class Proj>
constexpr void refine(ordering<Capacity>& order, Row* rows, Comp& comp, Proj& proj) {
  using Result = projected_t<Proj, Row*>;
  using Key = std::remove_cvref_t<Result>;
  constexpr bool falls = falling<Comp, Key>;
  if constexpr (has_parts<std::remove_cv_t<Proj>> && natural<Comp, Key>) {
    constant::refine_by_parts<Ties, falls>(order, rows, proj);
  } else if constexpr (by_text<Comp, Key>) {
    constant::text_sort<Ties, falls, folds_case<Comp>>(order, rows, proj);
  } else if constexpr (is_identity<Proj> && by_rank<Comp, Key>) {
    constant::radix_sort<Ties, falls>(order, rows);
  } else if constexpr (is_identity<Proj> && is_tuple<Key> && natural<Comp, Key> &&
                       is_plain_key<Key>) {
    constant::refine_by_parts<Ties, falls>(
        order, rows,
        constant::by_members<Key>(std::make_index_sequence<std::tuple_size<Key>::value>{}));
  } else if constexpr (unpackable<Comp, Proj, Row*>) {
    scratch<typename unpacked<Key>::type, Capacity> keys(order.size);
    constant::project_each(keys, order.size, rows, proj);
    constant::refine_by_parts<Ties, falls>(order, keys.at + 0, unpacked<Key>::reader());
  } else if constexpr (member_of<Proj, Row> && is_tuple<Key> && natural<Comp, Key> &&
                       is_plain_key<Key>) {
    const auto as_function = [member = proj](const Row& row) -> const Key& { return row.*member; };
    constant::refine<Ties>(order, rows, comp, as_function);
  } else if constexpr (!is_identity<Proj> && cacheable<Proj, Result>) {
    scratch<Key, Capacity> keys(order.size);
    constant::project_each(keys, order.size, rows, proj);
    identity same;
    constant::refine<Ties>(order, keys.at + 0, comp, same);
  } else {
    constant::refine_by_comparing<Ties>(order, rows, comp, proj);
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

FOLDSORT_DETAIL_END_OWN_NAMES
