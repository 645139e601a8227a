// Appendix C and the conclusion: one to_list for every tree, which needs no invariant.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/derive/container.hpp>
#include <foldsort/derive/detail/joiner.hpp>
#include <foldsort/derive/detail/on_list.hpp>
#include <foldsort/schemes/concepts.hpp>

namespace foldsort::derive {
namespace detail {

// Merges whatever a root is made of.
struct merge_everything {
  // LT2list (Branch l r) = LT2list l `merge` LT2list r
  static constexpr run join(auto& lists, run l, run r) { return lists.merge(l, r); }

  // BT2list (Node x l r) = [x] `merge` (BT2list l `merge` BT2list r)
  static constexpr run join(auto& lists, const auto& x, run l, run r) {
    return lists.insert(x, lists.merge(l, r));
  }
};

struct to_list_fn {
  /// The labels of `tree` as a sorted list, with ties in pre-order. It needs no invariant.
  template <schemes::any_tree Tree, order_for<typename Tree::value_type> Comp = less_fn>
  [[nodiscard]] constexpr auto operator()(const Tree& tree, Comp comp = {}) const {
    return detail::fold_to_list<merge_everything>(tree, detail::callable(comp));
  }
};

// BT2list . build
template <class Sort>
struct merge_after_build {
  static constexpr auto apply(const auto& xs, auto comp) {
    return to_list_fn{}(Sort::build(xs, comp), comp);
  }
};

} // namespace detail

/// `to_list(tree, comp)`: the labels of any tree of either kind, sorted, with ties in pre-order.
/// It is BT2list on a node tree and LT2list on a leaf tree.
inline constexpr detail::to_list_fn to_list{};

/// The container `Sort` with `derive::to_list` for its own. `by_insertion` is isortH' for
/// `heap_sort` and isortBST' for `quick_sort`.
template <container Sort>
struct order_blind : private Sort {
  using Sort::build;
  using Sort::empty;
  using Sort::insert;
  using Sort::is_stable;

  /// `to_list(tree, comp)`: the labels of `tree`, sorted by merging, whatever invariant it has.
  static constexpr detail::to_list_fn to_list{};
  /// `by_insertion(xs, comp)`: a sorted copy of `xs`, made by building the tree of `Sort` and
  /// merging its labels.
  static constexpr detail::on_list<detail::merge_after_build<Sort>> by_insertion{};
};

} // namespace foldsort::derive
