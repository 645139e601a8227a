// The invariants of the paper's appendix B, and balance. Each is one fold, in linear time.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/order.hpp> // IWYU pragma: export
#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/fold.hpp>

#include <cstddef>

namespace foldsort::schemes {
namespace detail {

using foldsort::detail::invoke;
using foldsort::detail::less_fn;

struct all_of_fn {
  /// Whether every element of `xs` satisfies `p`.
  template <class Predicate, any_table List>
  [[nodiscard]] constexpr bool operator()(Predicate p, const List& xs) const {
    bool all = true;
    for (const auto& x : xs) all = all && detail::invoke(p, x);
    return all;
  }
  /// Whether every label of `tree` satisfies `p`.
  template <class Predicate, class T, std::size_t N>
  [[nodiscard]] constexpr bool operator()(Predicate p, const node_tree<T, N>& tree) const {
    return fold([&](const T& x, bool l, bool r) { return l && r && detail::invoke(p, x); }, true,
                tree);
  }
  /// Whether every label of `tree` satisfies `p`.
  template <class Predicate, class T, std::size_t N>
  [[nodiscard]] constexpr bool operator()(Predicate p, const leaf_tree<T, N>& tree) const {
    return fold([](bool l, bool r) { return l && r; },
                [&](const T& x) { return static_cast<bool>(detail::invoke(p, x)); }, true, tree);
  }
};

struct shape {
  link height;
  bool balanced;
};

constexpr shape shape_above(shape l, shape r) {
  return {1 + (l.height < r.height ? r.height : l.height),
          l.balanced && r.balanced && l.height <= r.height + 1 && r.height <= l.height + 1};
}

template <any_tree Tree>
constexpr shape shape_of(const Tree& tree) {
  constexpr shape flat{0, true};
  if constexpr (any_node_tree<Tree>) {
    return fold([](const auto&, shape l, shape r) { return shape_above(l, r); }, flat, tree);
  } else {
    return fold(shape_above, [=](const auto&) { return flat; }, flat, tree);
  }
}

struct height_fn {
  /// The most nodes, or branches, on one path. A leaf or an empty tree has 0.
  [[nodiscard]] constexpr std::size_t operator()(const any_tree auto& tree) const {
    return detail::shape_of(tree).height;
  }
};

struct is_balanced_fn {
  /// Whether sibling subtrees never differ in height by more than one.
  [[nodiscard]] constexpr bool operator()(const any_tree auto& tree) const {
    return detail::shape_of(tree).balanced;
  }
};

// What a subtree tells its parent. The order is transitive, so what holds of the extremes holds of
// all. `filled` is there because GCC will not compare a pointer into a temporary with null.
template <class T>
struct summary {
  bool valid, filled;
  const T* least;
  const T* greatest;
};

template <class T, std::size_t N, class Node>
constexpr bool valid_throughout(const node_tree<T, N>& tree, Node node) {
  return fold(node, summary<T>{true, false, nullptr, nullptr}, tree).valid;
}

struct is_heap_fn {
  /// Whether no label is less than one above it.
  template <class T, std::size_t N, order_for<T> Comp = less_fn>
  [[nodiscard]] constexpr bool operator()(const node_tree<T, N>& tree, Comp comp = {}) const {
    return detail::valid_throughout(tree, [&](const T& x, summary<T> l, summary<T> r) {
      const bool valid = l.valid && !(l.filled && detail::invoke(comp, *l.least, x)) && r.valid &&
                         !(r.filled && detail::invoke(comp, *r.least, x));
      return summary<T>{valid, true, std::addressof(x), nullptr};
    });
  }
};

struct is_search_tree_fn {
  /// Whether each label is greater than all on its left, and not greater than any on its right.
  template <class T, std::size_t N, order_for<T> Comp = less_fn>
  [[nodiscard]] constexpr bool operator()(const node_tree<T, N>& tree, Comp comp = {}) const {
    return detail::valid_throughout(tree, [&](const T& x, summary<T> l, summary<T> r) {
      const bool valid = l.valid && (!l.filled || detail::invoke(comp, *l.greatest, x)) &&
                         r.valid && !(r.filled && detail::invoke(comp, *r.least, x));
      return summary<T>{valid, true, l.filled ? l.least : std::addressof(x),
                        r.filled ? r.greatest : std::addressof(x)};
    });
  }
};

} // namespace detail

/// `all_of(p, list)`, `all_of(p, tree)`: whether every element satisfies `p` (AllL and AllT).
inline constexpr detail::all_of_fn all_of{};

/// `height(tree)`: the most nodes, or branches, on one path. A leaf or an empty tree has 0.
inline constexpr detail::height_fn height{};

/// `is_balanced(tree)`: sibling subtrees never differ in height by more than one.
inline constexpr detail::is_balanced_fn is_balanced{};

/// `is_heap(node_tree, comp)`: no label is less than one above it (HEAP).
inline constexpr detail::is_heap_fn is_heap{};

/// `is_search_tree(node_tree, comp)`: each label is greater than all on its left, and not greater
/// than any on its right (BST).
inline constexpr detail::is_search_tree_fn is_search_tree{};

} // namespace foldsort::schemes
