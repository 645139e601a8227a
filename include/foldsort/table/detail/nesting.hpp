// How the intervals of a constant table lie in one another, in as many evaluations as it takes.
//
// They are in order of first bound, and outer before inner. So whatever encloses an interval comes
// before it, and is either the interval just before or one of those that enclose that.
#pragma once

#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/staged/pieces.hpp>
#include <foldsort/table/detail/bounds.hpp>
#include <foldsort/table/detail/directory/directory.hpp>

#include <cstddef>

namespace foldsort::detail {

// What can be wrong with intervals. Each borrows a fault that involves as many rows.
inline constexpr fault is_backwards = fault::not_irreflexive;
inline constexpr fault is_listed_twice = fault::repeated_key;
inline constexpr fault crosses = fault::out_of_order;

constexpr const char* words_for_intervals(fault kind) {
  if (kind == is_backwards)
    return "foldsort: an interval is backwards: its last bound is less than its first:";
  if (kind == is_listed_twice) return "foldsort: an interval is listed twice:";
  return "foldsort: two intervals cross: they share a point, but neither lies inside the other:";
}

template <class Intervals, class Firsts = typename Intervals::firsts,
          class Lasts = typename Intervals::lasts>
struct backwards_scanner {
  static constexpr finding scan(std::size_t place, std::size_t count) {
    const std::size_t end = place + count;
    FOLDSORT_DETAIL_LOOP(place != end && !(Lasts::value.at[place] < Firsts::value.at[place]),
                         ++place);
    return place == end ? finding{} : finding{is_backwards, Intervals::row(place)};
  }
};

template <class Intervals, class Firsts = typename Intervals::firsts,
          class Lasts = typename Intervals::lasts>
struct overlap_scanner {
  static constexpr finding scan(std::size_t place, std::size_t count) {
    const std::size_t end = place + count;
    if (place == 0) place = 1;
    FOLDSORT_DETAIL_LOOP(place < end && Lasts::value.at[place - 1] < Firsts::value.at[place],
                         ++place);
    return {place < end ? crosses : fault::none};
  }
};

template <template <class...> class Scanner, class Intervals>
inline constexpr finding found_among =
    staged::first_fault<Scanner<Intervals>, 0, Intervals::size, Intervals::step>::value;

template <class Intervals>
concept are_apart = (found_among<overlap_scanner, Intervals>.kind == fault::none);

// Finds the interval that directly encloses each. It is named by a *link*, which is its place plus
// one, so that zero can mean that there is none.
template <class Intervals>
struct nesting {
  static constexpr std::size_t size = Intervals::size;
  static constexpr std::size_t step = size < Intervals::step ? size : Intervals::step;
  static constexpr std::size_t pieces = staged::pieces_in(size, step);
  using link = counter_for<size>;
  using firsts = typename Intervals::firsts;
  using lasts = typename Intervals::lasts;

  // The places from `first` on, up to `step` of them.
  struct piece {
    const piece* earlier;
    std::size_t first;
    std::size_t outermost; // The last of them that no other of them encloses.
    finding flaw;          // The first in this piece or an earlier one.
    link enclosing[step];
  };

  // What is wrong, if anything, with two intervals that share a point, when `inner` does not end
  // first.
  static constexpr finding flaw_of(std::size_t outer, std::size_t inner) {
    if (lasts::value.at[outer] < lasts::value.at[inner])
      return {crosses, Intervals::row(inner), Intervals::row(outer)};
    if (firsts::value.at[outer] < firsts::value.at[inner]) return {};
    return {is_listed_twice, Intervals::row(inner), Intervals::row(outer)};
  }

  // For each place, it follows the links from the place before until an interval has not ended yet.
  // It skips a whole piece where it can, so that deep nesting does not exhaust an evaluation.
  static constexpr piece make_piece(const piece* earlier, std::size_t first) {
    piece made{earlier, first, first, first == 0 ? finding{} : earlier->flaw, {}};
    const std::size_t end = size - first < step ? size : first + step;
    const piece* outside = earlier; // Links that leave this piece lead ever further back.
    for (std::size_t place = first; place != end && made.flaw.kind == fault::none; ++place) {
      std::size_t open = place;
      while (open != 0 && lasts::value.at[open - 1] < firsts::value.at[place]) {
        if (open > first) {
          open = made.enclosing[open - 1 - first];
          continue;
        }
        while (open <= outside->first) outside = outside->earlier;
        if (lasts::value.at[outside->outermost] < firsts::value.at[place])
          open = outside->outermost + 1;
        open = outside->enclosing[open - 1 - outside->first];
      }
      made.enclosing[place - first] = static_cast<link>(open);
      if (open != 0 && !(lasts::value.at[place] < lasts::value.at[open - 1]))
        made.flaw = flaw_of(open - 1, place);
      if (open <= first) made.outermost = place;
    }
    return made;
  }

  template <std::size_t Nth>
  struct nth {
    static constexpr piece make() {
      if constexpr (Nth == 0) {
        return make_piece(nullptr, 0);
      } else {
        return make_piece(&nth<Nth - 1>::whole, Nth * step);
      }
    }
    static constexpr piece whole = make();

    static constexpr auto links() {
      array_of<link, staged::length_of_piece(Nth, size, step)> own{};
      FOLDSORT_DETAIL_FOR(i, own.size, own.at[i] = whole.enclosing[i]);
      return own;
    }
    static constexpr auto value = links();
  };
};

// The link from each place.
template <class Intervals>
struct enclosing {
  static constexpr auto value =
      staged::concatenate<nesting<Intervals>::template nth, nesting<Intervals>::pieces>();
};

// An interval that is backwards, is listed twice, or crosses another.
template <class Intervals>
constexpr finding flaw_among() {
  if constexpr (is_fault(found_among<backwards_scanner, Intervals>) || are_apart<Intervals>) {
    return found_among<backwards_scanner, Intervals>;
  } else {
    // This makes the pieces in turn. To ask for the last at once would nest too many templates.
    static_assert(enclosing<Intervals>::value.size == Intervals::size);
    return nesting<Intervals>::template nth<nesting<Intervals>::pieces - 1>::whole.flaw;
  }
}

} // namespace foldsort::detail
