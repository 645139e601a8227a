// Hylomorphisms: an unfold and then a fold, with the tree between them or without it.
#pragma once

#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/deforested_hylo.hpp>
#include <foldsort/schemes/fold.hpp>
#include <foldsort/schemes/unfold.hpp>

#include <utility>

namespace foldsort::schemes {
namespace detail {

template <class Tree>
struct hylo_fn {
  /// Grows a node tree from `seed` by `step`, and folds it with `node` and `empty`.
  template <class Node, class Result, class Step, class Seed>
    requires any_node_tree<Tree>
  constexpr Result operator()(Node node, Result empty, Step step, Seed seed) const {
    return fold(std::move(node), std::move(empty), unfold<Tree>(std::move(step), std::move(seed)));
  }

  /// Grows a leaf tree from `seed` by `step`, and folds it with `branch`, `leaf` and `empty`.
  template <class Branch, class Leaf, class Result, class Step, class Seed>
    requires any_leaf_tree<Tree>
  constexpr Result operator()(Branch branch, Leaf leaf, Result empty, Step step, Seed seed) const {
    return fold(std::move(branch), std::move(leaf), std::move(empty),
                unfold<Tree>(std::move(step), std::move(seed)));
  }
};

} // namespace detail

/// `hylo<Tree>(algebra..., step, seed)` is `fold(algebra..., unfold<Tree>(step, seed))`.
/// Working memory: the tree, and the larger of what the two schemes need.
template <any_tree Tree>
inline constexpr detail::hylo_fn<Tree> hylo{};

} // namespace foldsort::schemes
