// Section 6: heapsort, from insertion into a heap.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/types/paper/derivation.hpp>
#include <foldsort/types/specification.hpp>

#include <boost/hana/fold_right.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::types {
namespace detail {

struct heap_steps {
  static constexpr bool is_stable = false; // Of two equals, the later one stays at the root.
  static constexpr reading reads = reading::right_to_left;
  static constexpr empty_tree empty{};

  // istH x Empty                    = Node x Empty Empty
  // istH x (Node y l r) | x < y     = Node x (istH y r) l
  //                     | otherwise = Node y (istH x r) l
  //
  // Table 3 misprints the last istH as istBST.
  static constexpr auto insert(auto x, empty_tree, auto /*is_less*/) {
    return node{x, empty, empty};
  }

  template <class Y, class L, class R>
  static constexpr auto insert(auto x, node<Y, L, R>, auto is_less) {
    if constexpr (is_less(x, Y{})) {
      return node{x, insert(Y{}, R{}, is_less), L{}};
    } else {
      return node{Y{}, insert(x, R{}, is_less), L{}};
    }
  }

  // g []     = Right ()
  // g (x:xs) = Left (haux x xs)
  //
  // haux x []                 = (x, [], [])
  // haux x (y:ys) | x < m     = (x, m:b, a)
  //               | otherwise = (m, x:b, a) where (m, a, b) = haux y ys
  static constexpr auto split(auto xs, auto is_less) {
    return hana::fold_right(xs, empty, [=](auto x, auto rest) { return haux(x, rest, is_less); });
  }

  static constexpr auto haux(auto x, empty_tree, auto /*is_less*/) {
    return node{x, list<>{}, list<>{}};
  }

  template <class M, class A, class B>
  static constexpr auto haux(auto x, node<M, A, B>, auto is_less) {
    if constexpr (is_less(x, M{})) {
      return node{x, detail::cons(M{}, B{}), A{}};
    } else {
      return node{M{}, detail::cons(x, B{}), A{}};
    }
  }

  // H2list (Node x l r) = x : (H2list l `merge` H2list r)
  static constexpr auto join(auto x, auto l, auto r, auto is_less) {
    return detail::cons(x, detail::merge(l, r, is_less));
  }
};

} // namespace detail

/// The paper's heapsort: buildH, unfoldhsort, isortH and hsort. Not stable. To sort, call its
/// `by_insertion`, `by_hylo` or `deforested`.
struct heap_sort : detail::derivation<detail::heap_steps> {};

} // namespace foldsort::types

FOLDSORT_DETAIL_END_OWN_NAMES
