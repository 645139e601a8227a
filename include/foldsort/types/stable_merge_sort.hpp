// Beyond the paper: a merge sort that is stable. The paper's insertion swaps subtrees, which needs
// merge to commute, and with ties it does not. This one rotates them, which needs only that it
// associates, so the leaves stay in the order of the input.
#pragma once

#include <foldsort/types/invariants.hpp>
#include <foldsort/types/merge_sort.hpp>
#include <foldsort/types/paper/derivation.hpp>

#include <boost/hana/drop_front.hpp>
#include <boost/hana/take_front.hpp>

#include <cstddef>

namespace foldsort::types {
namespace detail {

// Only the clauses for a branch differ from the paper's merge sort.
struct stable_merge_steps : merge_steps {
  static constexpr bool is_stable = true;

  // ist x (Branch l r) = case ist x l of
  //   l'@(Branch a b) | height l' > height r + 1 -> Branch a (Branch b r)
  //   l'                                         -> Branch l' r
  static constexpr auto insert(auto x, auto tip, auto is_less) {
    return merge_steps::insert(x, tip, is_less);
  }

  template <class L, class R>
  static constexpr auto insert(auto x, branch<L, R>, auto is_less) {
    using grown = decltype(insert(x, L{}, is_less));
    if constexpr (height_of<grown> > height_of<R> + 1) {
      return branch{grown::left, branch{grown::right, R{}}};
    } else {
      return branch{grown{}, R{}};
    }
  }

  // g xs = Left (splitAt (n - p) xs) where n = length xs; p = the least power of 2 with 3p >= n
  template <class Xs>
  static constexpr auto split(Xs xs, auto is_less) {
    if constexpr (Xs::size < 2) {
      return merge_steps::split(xs, is_less);
    } else {
      constexpr auto cut = hana::size_c<left_share(Xs::size)>;
      return branch{hana::take_front(xs, cut), hana::drop_front(xs, cut)};
    }
  }

  static constexpr std::size_t left_share(std::size_t n) {
    std::size_t p = 1;
    while (3 * p < n) p *= 2;
    return n - p;
  }
};

} // namespace detail

/// A merge sort that equals insertion sort, ties included.
struct stable_merge_sort : detail::derivation<detail::stable_merge_steps> {};

} // namespace foldsort::types
