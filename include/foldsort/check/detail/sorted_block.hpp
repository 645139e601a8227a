// How a check works at run time on a table whose type does not bound its length, with no heap. It
// puts one *block* of rows in order at a time, and seeks other rows in it by bisection.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/thresholds.hpp>

#include <cstddef>
#include <cstdint>

namespace foldsort::detail {

// To seek a row in a block takes 12 comparisons. The dearest check seeks 1.5 n rows in each block,
// which comes to n^2 / 66 in all, and keeps six bytes for each row of the block, which fits 8 KB.
inline constexpr std::size_t rows_in_a_block = threshold(1200);

// The stable order of the rows from `first` on, up to `rows_in_a_block` of them.
struct sorted_block {
  // It inserts each row at the place that bisection finds. That makes as few comparisons as a merge
  // sort, needs no more memory, and moves only two-byte numbers.
  template <class Rows, class Before>
  constexpr sorted_block(Rows rows, std::size_t first, std::size_t table_size, Before& before)
      : size(table_size - first < rows_in_a_block ? table_size - first : rows_in_a_block) {
    at.first = first;
    for (std::size_t next = 0; next != size; ++next) {
      const std::size_t place = detail::count_before(
          next, [&](std::size_t i) { return !before(rows[first + next], rows[at[i]]); });
      for (std::size_t i = next; i > place; --i) at.offsets[i] = at.offsets[i - 1];
      at.offsets[place] = static_cast<std::uint16_t>(next);
    }
  }

  // The first place whose row ties with `row`; or `size`, if there is none.
  template <class Rows, class Row, class Before>
  [[nodiscard]] constexpr std::size_t place_of(Row&& row, Rows rows, Before& before) const {
    const std::size_t place = detail::count_before(
        size, [&](std::size_t i) { return static_cast<bool>(before(rows[at[i]], row)); });
    return place != size && !before(row, rows[at[place]]) ? place : size;
  }

  // `at[place]` is the number of the row that stands at that place.
  struct numbers {
    constexpr std::size_t operator[](std::size_t place) const { return first + offsets[place]; }
    std::size_t first;
    std::uint16_t offsets[rows_in_a_block];
  } at;
  std::size_t size;
};

// What a block that is to be searched shows to be wrong with the comparator.
template <class Rows, class Comp, class Proj>
constexpr finding judge_block([[maybe_unused]] const sorted_block& block,
                              [[maybe_unused]] Rows rows, [[maybe_unused]] Comp& comp,
                              [[maybe_unused]] Proj& proj) {
  finding flaw;
  if constexpr (!known_order<Comp, key_in<Rows, Proj>>) {
    auto&& before = detail::row_order(rows, comp, proj);
    const inspection<sorted_block, Rows, decltype(before)> look{block, block.size, rows, before};
    flaw = detail::spot_check<scrutiny::searched>(block, block.size, rows, comp, proj);
    if (!is_fault(flaw)) flaw = detail::find_contradicting_ties(look, 0, block.size);
  }
  return flaw;
}

} // namespace foldsort::detail
