// Section 7: quicksort, from insertion into a binary search tree.
#pragma once

#include <foldsort/derive/detail/derivation.hpp>
#include <foldsort/derive/detail/on_list.hpp>
#include <foldsort/schemes/node_tree.hpp>

namespace foldsort::derive {
namespace detail {

struct quick_steps {
  static constexpr bool is_stable = true; // Equals go right, after the pivot that came first.
  static constexpr reading reads = reading::left_to_right;

  // istBST x (Node y l r) | x < y     = Node y (istBST x l) r
  //                       | otherwise = Node y l (istBST x r)
  static constexpr void insert(const auto& element, auto& tree, auto comp) {
    detail::insert_along_path(element, tree, [&](const auto& x, const auto& y, auto l, auto r) {
      return comp(x, y) ? node{y, l.with(x), r} : node{y, l, r.with(x)};
    });
  }

  // g []     = Right ()
  // g (x:xs) = Left (qaux x xs)
  //
  // qaux x (y:ys) | y < x     = (x, y:a, b)
  //               | otherwise = (x, a, y:b) where (_, a, b) = qaux x ys
  static constexpr void split(auto& lists, window xs, const auto& make, auto& comp) {
    if (xs.size == 0) return make.empty();
    const auto& x = lists.head(xs);
    const auto [l, r] = lists.partition(xs.tail(), [&](const auto& y) { return comp(y, x); });
    return make.node(x, l, r);
  }

  // BST2list (Node x l r) = BST2list l ++ (x : BST2list r)
  static constexpr run join(auto& lists, const auto& x, run l, run r) {
    return lists.append(l, lists.cons(x, r));
  }
};

} // namespace detail

/// The paper's quicksort: buildBST, unfoldqsort, isortBST and their deforested form. Stable.
/// The pivot is the head, so it is O(n log n) on average, and quadratic on input that is in order,
/// in reverse order or all equal.
struct quick_sort : detail::derivation<schemes::node_tree, detail::quick_steps> {};

namespace detail {

// qaux x (h:t) | h <= x    = (h:l, r)
//              | otherwise = (l, h:r) where (l, r) = qaux x t
struct qsort_of_section_2 {
  static constexpr auto apply(const auto& xs, auto comp) {
    return quick_sort::deforested(xs, [&](const auto& h, const auto& x) { return !comp(x, h); });
  }
};

} // namespace detail

/// `anti_stable_quick_sort(xs, comp)`: the qsort of section 2. It partitions by `<=` where section
/// 7 has `<`, and so reverses every run of equal elements.
inline constexpr detail::on_list<detail::qsort_of_section_2> anti_stable_quick_sort{};

} // namespace foldsort::derive
