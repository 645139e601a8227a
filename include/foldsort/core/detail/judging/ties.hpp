// Tests, in linear time, that the ties among sorted rows make sense. Rows that tie with their
// neighbours form a *group*. All the rows of a group must tie, and go before all those of the next.
// Intervals that nest or overlap break that rule, and so does a comparator with a tolerance.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>

namespace foldsort::detail {

// One pass over the rows of an `inspection`. A pass that goes backwards counts its places from the
// far end and mirrors the order, so to it the last row of each group is the first.
template <class Inspection>
class pass_over_ties {
public:
  constexpr pass_over_ties(const Inspection& look, bool goes_backwards)
      : look_(look), goes_backwards_(goes_backwards) {}

  // Each row at the places [first, last) must tie with the first of its own group, and follow both
  // ends of the group before.
  [[nodiscard]] constexpr finding contradiction(std::size_t first, std::size_t last) {
    std::size_t start = start_of_group_before(first);
    std::size_t previous = start_of_group_before(start);
    for (std::size_t i = first == 0 ? 1 : first; i < last; ++i) {
      if (less(i - 1, i)) {
        previous = start;
        start = i;
      } else {
        met_a_tie_ = true;
        if (i - 1 != start && (less(start, i) || less(i, start))) return explain(start, i - 1, i);
        if (start != 0 && !less(start - 1, i)) return explain(start - 1, start, i);
      }
      if (previous + 1 < start && !less(previous, i))
        return explain(previous, i == start ? i - 1 : start, i);
    }
    return {};
  }

  [[nodiscard]] constexpr bool met_a_tie() const { return met_a_tie_; }

private:
  [[nodiscard]] constexpr std::size_t from_the_front(std::size_t place) const {
    return goes_backwards_ ? look_.size - 1 - place : place;
  }
  [[nodiscard]] constexpr bool less(std::size_t a, std::size_t b) const {
    return goes_backwards_ ? look_.less_at(look_.size - 1 - b, look_.size - 1 - a)
                           : look_.less_at(a, b);
  }
  [[nodiscard]] constexpr finding explain(std::size_t a, std::size_t b, std::size_t c) const {
    return look_.broken_axiom(from_the_front(a), from_the_front(b), from_the_front(c));
  }

  // Where the group begins that holds the row just before `place`.
  [[nodiscard]] constexpr std::size_t start_of_group_before(std::size_t place) const {
    if (place == 0) return 0;
    return detail::count_before(place - 1, [&](std::size_t i) { return less(i, place - 1); });
  }

  const Inspection& look_;
  bool goes_backwards_;
  bool met_a_tie_ = false;
};

// Three rows that contradict each other, near the places [first, last). It makes at most ten
// comparisons for each place, and only one if there is no tie.
template <class Inspection>
constexpr finding find_contradicting_ties(const Inspection& look, std::size_t first,
                                          std::size_t last) {
  pass_over_ties<Inspection> forwards(look, false), backwards(look, true);
  const finding found = forwards.contradiction(first, last);
  if (is_fault(found) || !forwards.met_a_tie()) return found;
  // A tie at `first` is with the row before it, which is therefore passed too.
  return backwards.contradiction(look.size - last, look.size - (first == 0 ? 0 : first - 1));
}

} // namespace foldsort::detail
