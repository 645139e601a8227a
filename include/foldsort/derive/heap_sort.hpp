// Section 6: heapsort, from insertion into a heap.
#pragma once

#include <foldsort/derive/detail/derivation.hpp>
#include <foldsort/schemes/node_tree.hpp>

namespace foldsort::derive {
namespace detail {

struct heap_steps {
  static constexpr bool is_stable = false; // Of two equals, the later one stays at the root.
  static constexpr reading reads = reading::right_to_left;

  // istH x (Node y l r) | x < y     = Node x (istH y r) l
  //                     | otherwise = Node y (istH x r) l
  static constexpr void insert(const auto& element, auto& tree, auto comp) {
    detail::insert_along_path(element, tree, [&](const auto& x, const auto& y, auto l, auto r) {
      return comp(x, y) ? node{x, r.with(y), l} : node{y, r.with(x), l};
    });
  }

  // g []     = Right ()
  // g (x:xs) = Left (haux x xs)
  //
  // haux x (y:ys) | x < m     = (x, m:b, a)
  //               | otherwise = (m, x:b, a) where (m, a, b) = haux y ys
  //
  // haux does two things at once: it carries the least element to the front, and deals the others
  // as maux does.
  static constexpr void split(auto& lists, window xs, const auto& make, auto& comp) {
    if (xs.size == 0) return make.empty();
    lists.bubble(xs, comp);
    const auto [l, r] = lists.deal(xs.tail());
    return make.node(lists.head(xs), l, r);
  }

  // H2list (Node x l r) = x : (H2list l `merge` H2list r)
  static constexpr run join(auto& lists, const auto& x, run l, run r) {
    return lists.cons(x, lists.merge(l, r));
  }
};

} // namespace detail

/// The paper's heapsort: buildH, unfoldhsort, isortH and hsort. O(n log n); not stable. To sort,
/// call its `by_insertion`, `by_hylo` or `deforested`.
struct heap_sort : detail::derivation<schemes::node_tree, detail::heap_steps> {};

} // namespace foldsort::derive
