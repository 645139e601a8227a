// Section 7: quicksort, from insertion into a search tree.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/types/paper/derivation.hpp>

#include <boost/hana/concat.hpp>
#include <boost/hana/first.hpp>
#include <boost/hana/partition.hpp>
#include <boost/hana/second.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::types {
namespace detail {

struct quick_steps {
  static constexpr bool is_stable = true; // The pivot's equals came after it, and go to its right.
  static constexpr reading reads = reading::left_to_right;
  static constexpr empty_tree empty{};

  // istBST x Empty                    = Node x Empty Empty
  // istBST x (Node y l r) | x < y     = Node y (istBST x l) r
  //                       | otherwise = Node y l (istBST x r)
  static constexpr auto insert(auto x, empty_tree, auto /*is_less*/) {
    return node{x, empty, empty};
  }

  template <class Y, class L, class R>
  static constexpr auto insert(auto x, node<Y, L, R>, auto is_less) {
    if constexpr (is_less(x, Y{})) {
      return node{Y{}, insert(x, L{}, is_less), R{}};
    } else {
      return node{Y{}, L{}, insert(x, R{}, is_less)};
    }
  }

  // g []     = Right ()
  // g (x:xs) = Left (x, a, b) where (a, b) = partition (< x) xs
  //
  // That is the paper's qaux, once its misprints are repaired.
  static constexpr auto split(list<>, auto /*is_less*/) { return empty; }

  template <class X, class... Xs>
  static constexpr auto split(list<X, Xs...>, auto is_less) {
    const auto parts = hana::partition(list<Xs...>{}, [=](auto y) { return is_less(y, X{}); });
    return node{X{}, hana::first(parts), hana::second(parts)};
  }

  // BST2list (Node x l r) = BST2list l ++ x : BST2list r
  static constexpr auto join(auto x, auto l, auto r, auto /*is_less*/) {
    return hana::concat(l, detail::cons(x, r));
  }
};

} // namespace detail

/// The quicksort of the paper's section 7: buildBST, unfoldqsort, isortBST and qsort. Stable; its
/// tree is as deep as a sorted list is long.
struct quick_sort : detail::derivation<detail::quick_steps> {};

} // namespace foldsort::types

FOLDSORT_DETAIL_END_OWN_NAMES
