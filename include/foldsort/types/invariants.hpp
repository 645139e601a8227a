// The invariants of the paper's appendix B, and balance. Each answer is an IntegralConstant.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/types/paper/on_sequence.hpp>
#include <foldsort/types/schemes.hpp>
#include <foldsort/types/trees.hpp>

#include <boost/hana/bool.hpp>
#include <boost/hana/integral_constant.hpp>
#include <boost/hana/less.hpp>
#include <boost/hana/unpack.hpp>

#include <cstddef>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::types {
namespace detail {

struct height_fn {
  static constexpr auto above = [](auto l, auto r) {
    return hana::size_c<1 + (l.value < r.value ? r.value : l.value)>;
  };
  static constexpr auto flat = hana::size_c<0>;

  /// The most nodes, or branches, on one path. A leaf or an empty tree has 0.
  constexpr auto operator()(any_node_tree auto tree) const {
    return fold([](auto, auto l, auto r) { return above(l, r); }, flat, tree);
  }
  /// The most nodes, or branches, on one path. A leaf or an empty tree has 0.
  constexpr auto operator()(any_leaf_tree auto tree) const {
    return fold(above, [](auto) { return flat; }, flat, tree);
  }
};

template <class Tree>
inline constexpr std::size_t height_of = decltype(height_fn{}(Tree{}))::value;

// Whether `rule(t)` holds of every node or branch t in a tree.
template <class Tree>
constexpr auto everywhere(auto rule, Tree tree) {
  if constexpr (requires { Tree::left; }) {
    return rule(tree) && detail::everywhere(rule, Tree::left) &&
           detail::everywhere(rule, Tree::right);
  } else {
    return hana::true_c;
  }
}

// AllT p t
constexpr auto all_labels(auto p, auto tree) {
  return hana::unpack(
      tree, [](auto... x) { return hana::bool_c<all_true<decltype(p(x))::value...>::value>; });
}

struct is_balanced_fn {
  /// Whether sibling subtrees never differ in height by more than one.
  constexpr auto operator()(any_tree auto tree) const {
    const auto rule = [](auto t) {
      constexpr auto l = decltype(height_fn{}(t.left))::value;
      constexpr auto r = decltype(height_fn{}(t.right))::value;
      return hana::bool_c<(l <= r + 1 && r <= l + 1)>;
    };
    return decltype(detail::everywhere(rule, tree)){};
  }
};

struct is_heap_fn {
  // HEAP (Node x l r) = AllT (x <=) l && AllT (x <=) r && HEAP l && HEAP r
  /// Whether no label is less than one above it.
  template <class Less = hana::less_t>
  constexpr auto operator()(any_node_tree auto tree, const Less& = {}) const {
    const auto rule = [](auto t) {
      const auto not_below = [](auto y) { return !order<Less>{}(y, decltype(t)::label); };
      return detail::all_labels(not_below, t.left) && detail::all_labels(not_below, t.right);
    };
    return decltype(detail::everywhere(rule, tree)){};
  }
};

struct is_search_tree_fn {
  // BST (Node x l r) = AllT (< x) l && AllT (x <=) r && BST l && BST r
  /// Whether each label is greater than all on its left, and not greater than any on its right.
  template <class Less = hana::less_t>
  constexpr auto operator()(any_node_tree auto tree, const Less& = {}) const {
    const auto rule = [](auto t) {
      const auto below = [](auto y) { return order<Less>{}(y, decltype(t)::label); };
      const auto not_below = [](auto y) { return !order<Less>{}(y, decltype(t)::label); };
      return detail::all_labels(below, t.left) && detail::all_labels(not_below, t.right);
    };
    return decltype(detail::everywhere(rule, tree)){};
  }
};

} // namespace detail

/// `height(tree)`: the most nodes, or branches, on one path. A leaf or an empty tree has 0.
inline constexpr detail::height_fn height{};

/// `is_balanced(tree)`: sibling subtrees never differ in height by more than one.
inline constexpr detail::is_balanced_fn is_balanced{};

/// `is_heap(node_tree, less)`: no label is less than one above it (HEAP).
inline constexpr detail::is_heap_fn is_heap{};

/// `is_search_tree(node_tree, less)`: each label is greater than all on its left, and not greater
/// than any on its right (BST).
inline constexpr detail::is_search_tree_fn is_search_tree{};

} // namespace foldsort::types

FOLDSORT_DETAIL_END_OWN_NAMES
