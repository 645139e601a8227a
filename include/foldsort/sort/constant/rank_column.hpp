// A key of up to 64 bits as one unsigned number, however many columns it has.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/sort/constant/columns.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail::constant {

// The projection that applies Proj, and turns the key into its *rank*: an unsigned number that is
// in the same order as the key is under `less`.
template <class Proj, class Key>
struct rank_after {
  using columns = plan_for<less_fn, Key>;
  using rank = std::conditional_t<(columns::bits <= 32), std::uint32_t, std::uint64_t>;

  template <class Row>
  constexpr rank operator()(const Row& row) const {
    return static_cast<rank>(detail::packed_rank(columns{}, detail::invoke(proj, row)));
  }
  // A key that is one number is ranked in fewer calls, so more rows fit one evaluation.
  template <class Row>
    requires rankable<Key>
  constexpr rank operator()(const Row& row) const {
    if constexpr (is_identity<Proj>) {
      return detail::rank_of(row);
    } else {
      return detail::rank_of(detail::invoke(proj, row));
    }
  }
  Proj proj;
};

// Whether the columns are members of Row, all integers or enums, that fit in one number together.
template <class Plan, class Proj, class Row>
concept packs_for_free = Plan::size > 1 && Plan::bits <= 64 && are_integer_members<Plan, Proj, Row>;

// How many bits the columns after the Nth take.
template <std::size_t Nth, class First, class... Rest>
inline constexpr std::size_t bits_after = bits_after<Nth - 1, Rest...>;
template <class First, class... Rest>
inline constexpr std::size_t bits_after<0, First, Rest...> = (0 + ... + Rest::bits);

// Shifts each member of a row to its place in the rank, and inverts those that are descending.
template <class Rank, class Keys, class Row, class... Columns, std::size_t... Nth, class... Members>
constexpr void pack_each(Keys& ranks, std::size_t size, Row* rows, plan<Columns...>,
                         std::index_sequence<Nth...>, const Members... members) {
  constexpr auto flips = static_cast<Rank>(((Columns::flip << bits_after<Nth, Columns...>) | ...));
  FOLDSORT_DETAIL_FOR(
      i, size,
      ranks.at[i] = flips ^ (((static_cast<Rank>(rows[i].*members) + bias<typename Columns::value>)
                              << bits_after<Nth, Columns...>) |
                             ...));
}

// Sets each of `ranks` to what `rank_after` gives for its row. That would take ten or so calls a
// row, and this takes none.
template <class Keys, class Row, class Proj, class Key>
  requires packs_for_free<plan_for<less_fn, Key, Proj>, Proj, Row>
constexpr void project_each(Keys& ranks, std::size_t size, Row* rows, rank_after<Proj, Key>& rank) {
  [&]<class... Columns>(plan<Columns...> columns) {
    constant::pack_each<typename rank_after<Proj, Key>::rank>(
        ranks, size, rows, columns, std::index_sequence_for<Columns...>{},
        detail::reader_of<Row>(rank.proj, typename Columns::path{})...);
  }(plan_for<less_fn, Key>{});
}

} // namespace foldsort::detail::constant
