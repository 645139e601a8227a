// A hylomorphism with no tree: what the step makes goes straight to the fold's functions.
#pragma once

#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/detail/recursion.hpp>
#include <foldsort/schemes/detail/result.hpp>

#include <utility>

namespace foldsort::schemes {
namespace detail {

// The `make` that a step is given. Its members are the constructors of the tree, with seeds where
// the subtrees would be.
template <class T, class Seed, class Result, class Recursion>
struct make_node_tree {
  constexpr void empty() const { then.stop(on_empty); }
  constexpr void node(T label, Seed left, Seed right) const {
    then.fork(std::move(label), std::move(left), std::move(right));
  }

  Recursion& then;
  const Result& on_empty;
};

template <class T, class Seed, class Result, class Leaf, class Recursion>
struct make_leaf_tree {
  constexpr void empty() const { then.stop(on_empty); }
  // NOLINTNEXTLINE(performance-unnecessary-value-param): `on_leaf` may keep it.
  constexpr void leaf(T label) const { then.stop(on_leaf(std::move(label))); }
  constexpr void branch(Seed left, Seed right) const {
    then.fork({}, std::move(left), std::move(right));
  }

  Recursion& then;
  Leaf& on_leaf;
  const Result& on_empty;
};

template <class Tree>
struct deforested_hylo_fn {
  using T = typename Tree::value_type;

  // h x = case g x of Right ()       -> e
  //                   Left (y, l, r) -> f y (h l) (h r)
  /// Folds with `node` and `empty` the node tree that `step` would grow from `seed`, without
  /// building it.
  template <class Node, class Result, class Step, class Seed>
    requires any_node_tree<Tree>
  constexpr Result operator()(Node node, Result empty, Step step, Seed seed) const {
    return detail::recurse<Tree::capacity(), T, Result>(
        std::move(seed),
        [&]<class Recursion>(Seed&& x, Recursion& then) {
          step(std::move(x), make_node_tree<T, Seed, Result, Recursion>{then, empty});
        },
        [&](T& y, Result&& l, Result&& r) {
          return node(std::move(y), std::move(l), std::move(r));
        });
  }

  // h x = case g x of Right y     -> e y
  //                   Left (l, r) -> f (h l) (h r)
  /// Folds with `branch`, `leaf` and `empty` the leaf tree that `step` would grow from `seed`,
  /// without building it.
  template <class Branch, class Leaf, class Result, class Step, class Seed>
    requires any_leaf_tree<Tree>
  constexpr Result operator()(Branch branch, Leaf leaf, Result empty, Step step, Seed seed) const {
    static_assert(detail::fits_result<decltype(leaf(std::declval<T>())), Result>());
    return detail::recurse<Tree::capacity(), no_label, Result>(
        std::move(seed),
        [&]<class Recursion>(Seed&& x, Recursion& then) {
          step(std::move(x), make_leaf_tree<T, Seed, Result, Leaf, Recursion>{then, leaf, empty});
        },
        [&](no_label, Result&& l, Result&& r) { return branch(std::move(l), std::move(r)); });
  }
};

} // namespace detail

/// `deforested_hylo<Tree>(algebra..., step, seed)` gives
/// `fold(algebra..., unfold<Tree>(step, seed))` without building the `Tree`, whose capacity bounds
/// only the depth. Working memory: a label, a seed, a result and a flag for each unit of capacity.
template <any_tree Tree>
inline constexpr detail::deforested_hylo_fn<Tree> deforested_hylo{};

} // namespace foldsort::schemes
