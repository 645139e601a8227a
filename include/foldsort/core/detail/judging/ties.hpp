// Tests, in linear time, that the ties among sorted rows make sense. Rows that tie with their
// neighbours form a *group*. All the rows of a group must tie, and go before all those of the next.
// Intervals that nest or overlap break that rule, and so does a comparator with a tolerance.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>

namespace foldsort::detail {

// One pass over the rows of an `inspection`. A pass that goes Backwards counts its places from the
// far end and mirrors the order, so to it the last row of each group is the first.
template <class Inspection, bool Backwards>
struct pass_over_ties {
  const Inspection& look;

  // Each row at the places [first, last) must tie with the first of its own group, and follow both
  // ends of the group before.
  [[nodiscard]] constexpr finding contradiction(std::size_t first, std::size_t last) const {
    std::size_t start = start_of_group_before(first);
    std::size_t previous = start_of_group_before(start);
    for (std::size_t i = first == 0 ? 1 : first; i < last; ++i) {
      if (less(i - 1, i)) {
        previous = start, start = i;
      } else if (i - 1 != start && (less(start, i) || less(i, start))) {
        return explain(start, i - 1, i);
      } else if (start != 0 && !less(start - 1, i)) {
        return explain(start - 1, start, i);
      }
      if (previous + 1 < start && !less(previous, i))
        return explain(previous, i == start ? i - 1 : start, i);
    }
    return {};
  }

private:
  // It calls the comparator itself, since each further call would shorten the reach.
  [[nodiscard]] constexpr bool less(std::size_t a, std::size_t b) const {
    return static_cast<bool>(
        look.before(look.rows[look.perm.at[Backwards ? look.size - 1 - b : a]],
                    look.rows[look.perm.at[Backwards ? look.size - 1 - a : b]]));
  }
  [[nodiscard]] constexpr finding explain(std::size_t a, std::size_t b, std::size_t c) const {
    const std::size_t back = look.size - 1;
    return Backwards ? look.broken_axiom(back - a, back - b, back - c) : look.broken_axiom(a, b, c);
  }

  // Where the group begins that holds the row just before `place`.
  [[nodiscard]] constexpr std::size_t start_of_group_before(std::size_t place) const {
    if (place == 0) return 0;
    return detail::count_before(place - 1, [&](std::size_t i) { return less(i, place - 1); });
  }
};

// Three rows that contradict each other, near the places [first, last). It makes at most eleven
// comparisons for each place, and only one if there is no tie. The pass backwards is left out if
// only the first row of each group matters.
template <bool BothWays = true, class Inspection>
constexpr finding find_contradicting_ties(const Inspection& look, std::size_t first,
                                          std::size_t last) {
  std::size_t i = first == 0 ? 1 : first;
  FOLDSORT_DETAIL_LOOP(
      i < last && look.before(look.rows[look.perm.at[i - 1]], look.rows[look.perm.at[i]]), ++i);
  // Even with no tie here, the first row must follow the whole of a group that ends just before it.
  const bool has_tie = i < last;
  const finding found = pass_over_ties<Inspection, false>{look}.contradiction(
      first, has_tie || first == last ? last : first + 1);
  if (!BothWays || !has_tie || is_fault(found)) return found;
  // A tie at `first` is with the row before it, which is therefore passed too.
  return pass_over_ties<Inspection, true>{look}.contradiction(
      look.size - last, look.size - (first == 0 ? 0 : first - 1));
}

} // namespace foldsort::detail
