// `check_permutation` at run time, for tables whose types do not both bound their length. A key is
// in *surplus* in a table that has it more often than the other does.
#pragma once

#include <foldsort/check/detail/matching.hpp>
#include <foldsort/check/detail/sorted_block.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/descent.hpp>

#include <cstddef>
#include <cstdint>

namespace foldsort::detail {

// The rows [first, last) of a table.
template <class Rows>
struct stretch {
  Rows rows;
  std::size_t first, last;
};

// Pairs off the rows of `a` that tie with `key`, from the top, with those of `b`. Returns the first
// that is left over.
template <class A, class B, class Row, class Before>
constexpr std::size_t first_left_over(stretch<A> a, stretch<B> b, Row&& key, Before& before) {
  const auto ties = [&](auto&& row) { return !before(row, key) && !before(key, row); };
  std::size_t partners = 0;
  for (std::size_t row = b.first; row != b.last; ++row) partners += ties(b.rows[row]) ? 1U : 0U;
  std::size_t row = a.first;
  while (row + 1 != a.last && (!ties(a.rows[row]) || partners-- != 0)) ++row;
  return row;
}

// A row of `a` that has no partner in `b`, as `only_in_first`; or a flaw in the comparator. Rows
// above a block are not counted for it, since their keys have been dealt with.
template <class A, class B, class Comp, class Proj>
FOLDSORT_DETAIL_OWN_FRAME constexpr finding find_surplus(stretch<A> a, stretch<B> b, Comp& comp,
                                                         Proj& proj) {
  auto&& before = detail::row_order(a.rows, comp, proj);
  for (std::size_t first = a.first; first != a.last;) {
    const sorted_block block(a.rows, first, a.last, before);
    const finding flaw =
        detail::spot_check<scrutiny::searched>(block, block.size, a.rows, comp, proj);
    if (is_fault(flaw)) return flaw;

    // Each key is counted at its first place. The last counter takes the rows that the block lacks.
    std::uint32_t unpaired[rows_in_a_block + 1]{};
    for (std::size_t place = 0, start = 0; place != block.size; ++place) {
      if (place != 0 && before(a.rows[block.at[place - 1]], a.rows[block.at[place]])) start = place;
      ++unpaired[start];
    }
    first += block.size;
    for (std::size_t row = first; row != a.last; ++row)
      ++unpaired[block.place_of(a.rows[row], a.rows, before)];
    for (std::size_t row = b.first; row != b.last; ++row) {
      std::uint32_t& count = unpaired[block.place_of(b.rows[row], a.rows, before)];
      count -= count != 0 ? 1U : 0U;
    }

    for (std::size_t place = 0; place != block.size; ++place)
      if (unpaired[place] != 0)
        return {fault::only_in_first,
                detail::first_left_over(a, b, a.rows[block.at[place]], before)};
  }
  return {};
}

constexpr finding with_tables_swapped(finding found) {
  if (found.kind == fault::only_in_first) return {fault::only_in_second, found.row};
  if (found.kind == fault::only_in_second) return {fault::only_in_first, found.row};
  return found;
}

// If the tables differ, the longer has a surplus, so that one is searched. Between short tables
// the finding is the least key of either, as for tables of bounded length.
template <class A, class B, class Comp, class Proj>
constexpr finding match_in_blocks(stretch<A> longer, stretch<B> other, Comp& comp, Proj& proj) {
  const finding found = detail::find_surplus(longer, other, comp, proj);
  if (found.kind != fault::only_in_first || longer.last - longer.first > rows_in_a_block)
    return found;
  const finding rival = detail::find_surplus(other, longer, comp, proj);
  auto&& before = detail::row_order(longer.rows, comp, proj);
  return rival.kind == fault::only_in_first && before(other.rows[rival.row], longer.rows[found.row])
             ? detail::with_tables_swapped(rival)
             : found;
}

// The first `alike` rows of the two tables have the same keys. If the rest of both are in order,
// one pass is enough.
template <class First, class Second, class Comp, class Proj>
constexpr finding match_at_any_length(const First& first, const Second& second, std::size_t alike,
                                      Comp& comp, Proj& proj) {
  const stretch<decltype(detail::rows_of(first))> a{detail::rows_of(first), alike,
                                                    detail::size_of(first)};
  const stretch<decltype(detail::rows_of(second))> b{detail::rows_of(second), alike,
                                                     detail::size_of(second)};
  if (!is_fault(constant::first_descent<false>(a.rows, alike + 1, a.last, comp, proj)) &&
      !is_fault(constant::first_descent<false>(b.rows, alike + 1, b.last, comp, proj)))
    return detail::match_one_to_one(detail::as_it_stands(first, proj),
                                    detail::as_it_stands(second, proj), comp, alike);
  return a.last >= b.last ? detail::match_in_blocks(a, b, comp, proj)
                          : detail::with_tables_swapped(detail::match_in_blocks(b, a, comp, proj));
}

} // namespace foldsort::detail
