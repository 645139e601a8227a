// Folds (catamorphisms) replace each constructor of a tree by a function.
#pragma once

#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/detail/recursion.hpp>
#include <foldsort/schemes/detail/result.hpp>
#include <foldsort/schemes/detail/storage.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::schemes {
namespace detail {

struct fold_fn {
  // foldBTree f e Empty        = e
  // foldBTree f e (Node x l r) = f x (foldBTree f e l) (foldBTree f e r)
  /// Reduces `tree` from the leaves up: `node(label, l, r)` at each node, and `empty` for each
  /// empty subtree.
  template <class Node, class Result, class T, std::size_t N>
  constexpr Result operator()(Node node, Result empty, const node_tree<T, N>& tree) const {
    const auto* const nodes = access::storage(tree).nodes.data();
    return detail::recurse<N, link, Result>(
        access::storage(tree).root,
        [&](link at, auto& then) {
          return at == none ? then.stop(empty) : then.fork(at, nodes[at].left, nodes[at].right);
        },
        [&](link at, Result&& l, Result&& r) {
          return node(nodes[at].label, std::move(l), std::move(r));
        });
  }

  // foldLTree f e (Leaf x)     = e x
  // foldLTree f e (Branch l r) = f (foldLTree f e l) (foldLTree f e r)
  /// Reduces `tree` from the leaves up: `branch(l, r)` at each branch, `leaf(label)` at each leaf,
  /// and `empty` for an empty leaf.
  template <class Branch, class Leaf, class Result, class T, std::size_t N>
  constexpr Result operator()(Branch branch, Leaf leaf, Result empty,
                              const leaf_tree<T, N>& tree) const {
    const auto& storage = access::storage(tree);
    const T* const labels = storage.labels.data();
    static_assert(detail::fits_result<decltype(leaf(*labels)), Result>());
    const branch_cell* const branches = storage.branches.data();
    return detail::recurse<N, no_label, Result>(
        storage.root,
        [&](leaf_link at, auto& then) {
          if (at.height == 0)
            return at.index == none ? then.stop(empty) : then.stop(leaf(labels[at.index]));
          const auto [l, r] = branches[at.index];
          if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
            r.height == 0 ? detail::prefetch(labels, r.index) : detail::prefetch(branches, r.index);
          return then.fork({}, l, r);
        },
        [&](no_label, Result&& l, Result&& r) { return branch(std::move(l), std::move(r)); });
  }
};

struct para_fn {
  // paraLTree f g (Leaf x)     = g x
  // paraLTree f g (Branch l r) = f l (paraLTree f g l) r (paraLTree f g r)
  /// Folds `tree`, and shows each branch its subtrees beside their results, as
  /// `branch(left, l, right, r)`.
  template <class Branch, class Leaf, class Result, class T, std::size_t N>
  constexpr Result operator()(Branch branch, Leaf leaf, Result empty,
                              const leaf_tree<T, N>& tree) const {
    const auto& storage = access::storage(tree);
    const branch_cell* const branches = storage.branches.data();
    static_assert(detail::fits_result<decltype(leaf(storage.labels[0])), Result>());
    return detail::recurse<N, link, Result>(
        storage.root,
        [&](leaf_link at, auto& then) {
          const link i = at.index;
          if (at.height != 0) return then.fork(i, branches[i].left, branches[i].right);
          return i != none ? then.stop(leaf(storage.labels[i])) : then.stop(empty);
        },
        [&](link i, Result&& l, Result&& r) {
          return branch(access::view(tree, branches[i].left), std::move(l),
                        access::view(tree, branches[i].right), std::move(r));
        });
  }
};

} // namespace detail

/// Reduces a tree to one result, from the leaves up:
/// `fold(node, empty, node_tree)` and `fold(branch, leaf, empty, leaf_tree)`. The functions are
/// `node(label, l, r)`, `branch(l, r)` and `leaf(label)`, where `l` and `r` are the subtrees'
/// results; `empty` is a value, and gives the result its type, which must be copyable. It is a
/// compile error if a function returns a wider number than that. Calls come in post-order.
/// `tree` is a whole tree: convert a view first, as in `Tree(view)`.
/// Working memory: a result and 12 bytes for each unit of the tree's capacity.
inline constexpr detail::fold_fn fold{};

/// `para(branch, leaf, empty, leaf_tree)`, the paramorphism: a fold that also sees the subtrees. It
/// calls `leaf(label)` and `branch(left, l, right, r)`, where `left` and `right` are views of the
/// subtrees, and `l` and `r` their results. `empty` is the result of an empty leaf. Working memory:
/// a result and 16 bytes for each unit of the tree's capacity.
inline constexpr detail::para_fn para{};

} // namespace foldsort::schemes
