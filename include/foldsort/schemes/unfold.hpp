// Unfolds (anamorphisms) grow a tree from a seed.
#pragma once

#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/deforested_hylo.hpp>
#include <foldsort/schemes/detail/storage.hpp>

#include <utility>

namespace foldsort::schemes {
namespace detail {

// An unfold is the hylomorphism whose fold is made of the tree's own constructors.
template <class Tree>
struct unfold_fn {
  /// Grows a tree from `seed`: `step(seed, make)` says what stands at each root. To outgrow `Tree`
  /// is a compile error, or at run time goes to the failure handler.
  template <class Step, class Seed>
  [[nodiscard]] constexpr Tree operator()(Step step, Seed seed) const {
    Tree tree;
    grow(access::storage(tree), step, seed);
    return tree;
  }

private:
  using T = typename Tree::value_type;

  // unfoldBTree g x = case g x of Right ()       -> Empty
  //                               Left (y, l, r) -> Node y (unfoldBTree g l) (unfoldBTree g r)
  static constexpr void grow(node_storage<T, Tree::capacity()>& tree, auto& step, auto& seed) {
    const auto node = [&](T&& y, link l, link r) { return tree.node(std::move(y), l, r); };
    tree.root = deforested_hylo<Tree>(node, none, std::move(step), std::move(seed));
  }

  // unfoldLTree g x = case g x of Right y     -> Leaf y
  //                               Left (l, r) -> Branch (unfoldLTree g l) (unfoldLTree g r)
  static constexpr void grow(leaf_storage<T, Tree::capacity()>& tree, auto& step, auto& seed) {
    const auto branch = [&](leaf_link l, leaf_link r) { return tree.branch(l, r); };
    const auto leaf = [&](T&& y) { return tree.leaf(std::move(y)); };
    tree.root = deforested_hylo<Tree>(branch, leaf, empty_leaf, std::move(step), std::move(seed));
  }
};

} // namespace detail

/// `unfold<Tree>(step, seed)` grows a tree from a seed. `step(seed, make)` says what stands at the
/// root by calling one of `make.empty()` and `make.node(label, left_seed, right_seed)` for a node
/// tree, or one of `make.empty()`, `make.leaf(label)` and `make.branch(left_seed, right_seed)` for
/// a leaf tree. Calls come in pre-order. To outgrow `Tree` is a compile error, or at run time goes
/// to the failure handler. Working memory: a label, a seed, a link and a flag for each unit of
/// capacity.
template <any_tree Tree>
inline constexpr detail::unfold_fn<Tree> unfold{};

} // namespace foldsort::schemes
