// A key of up to 64 bits as one unsigned number, however many parts it has.
#pragma once

#include <foldsort/core/by.hpp>
#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::constant {

template <class Key>
using rank_t = std::conditional_t<(rank_bits<Key> <= 32), std::uint32_t, std::uint64_t>;

template <class Rank, class Proj>
struct rank_after {
  template <class Row>
  constexpr Rank operator()(const Row& row) const {
    return static_cast<Rank>(detail::packed_rank(detail::invoke(proj, row)));
  }
  template <rankable Row>
    requires is_identity<Proj>
  constexpr Rank operator()(const Row& row) const {
    return detail::rank_of(row);
  }
  Proj proj;
};

// Whether the parts are members of Row, all integers or enums, that fit in one number together.
template <class Proj, class Row>
inline constexpr bool packs_for_free = false;
template <class Indices, class... Types, class... Classes, class Row>
  requires(member_of<Types Classes::*, Row> && ...)
inline constexpr bool packs_for_free<by_parts<Indices, Types Classes::*...>, Row> =
    ((rankable<Types> && !ieee_float<Types>) && ...) && (rank_bits<Types> + ...) <= 64;

// How many bits the parts after the Nth take.
template <std::size_t Nth, class First, class... Rest>
inline constexpr std::size_t bits_after = bits_after<Nth - 1, Rest...>;
template <class First, class... Rest>
inline constexpr std::size_t bits_after<0, First, Rest...> = (0 + ... + rank_bits<Rest>);

// What `rank_after` gives for each row, without its ten or so calls.
template <class Keys, class Row, class Rank, std::size_t... Nth, class... Types, class... Classes>
  requires packs_for_free<by_t<Types Classes::*...>, Row>
constexpr void
project_each(Keys& keys, std::size_t size, Row* rows,
             rank_after<Rank, by_parts<std::index_sequence<Nth...>, Types Classes::*...>>& rank) {
  [](Keys& ranks, std::size_t count, Row* from, Types Classes::* const... members) {
    FOLDSORT_DETAIL_FOR(
        i, count,
        ranks.at[i] =
            (((static_cast<Rank>(from[i].*members) + bias<Types>) << bits_after<Nth, Types...>) |
             ...));
  }(keys, size, rows, detail::value_in<Nth>(rank.proj)...);
}

} // namespace foldsort::detail::constant

FOLDSORT_DETAIL_END_OWN_NAMES
