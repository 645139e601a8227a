// Table 1 and section 3: fold, unfold, and the two together.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/types/trees.hpp>

#include <type_traits>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::types {
namespace detail {

struct fold_fn {
  // foldBTree f e Empty        = e
  // foldBTree f e (Node x l r) = f x (foldBTree f e l) (foldBTree f e r)
  /// The fold of an empty node tree is `e`.
  constexpr auto operator()(auto /*f*/, auto e, empty_tree) const { return e; }

  /// The fold of a node is `f` of its label and of the folds of its subtrees.
  template <class X, class L, class R>
  constexpr auto operator()(auto f, auto e, node<X, L, R>) const {
    return f(X{}, (*this)(f, e, L{}), (*this)(f, e, R{}));
  }

  // foldLTree f e (Leaf x)     = e x
  // foldLTree f e (Branch l r) = f (foldLTree f e l) (foldLTree f e r)
  //
  // The paper's e takes a Maybe. Here it comes in two parts, `just` and `nothing`.
  /// The fold of an empty leaf is `nothing`.
  constexpr auto operator()(auto /*f*/, auto /*just*/, auto nothing, empty_leaf) const {
    return nothing;
  }

  /// The fold of a leaf is `just` of its label.
  template <class X>
  constexpr auto operator()(auto /*f*/, auto just, auto /*nothing*/, leaf<X>) const {
    return just(X{});
  }

  /// The fold of a branch is `f` of the folds of its subtrees.
  template <class L, class R>
  constexpr auto operator()(auto f, auto just, auto nothing, branch<L, R>) const {
    return f((*this)(f, just, nothing, L{}), (*this)(f, just, nothing, R{}));
  }
};

// In place of the paper's Either, g returns one layer of the tree, with seeds for subtrees.
class unfold_fn {
  // unfoldBTree g x = case g x of Right ()       -> Empty
  //                               Left (y, l, r) -> Node y (unfoldBTree g l) (unfoldBTree g r)
  static constexpr auto grow(auto /*g*/, empty_tree end) { return end; }

  template <class Y, class L, class R>
  static constexpr auto grow(auto g, node<Y, L, R>) {
    return node{Y{}, grow(g, g(L{})), grow(g, g(R{}))};
  }

  // unfoldLTree g x = case g x of Right y     -> Leaf y
  //                               Left (l, r) -> Branch (unfoldLTree g l) (unfoldLTree g r)
  static constexpr auto grow(auto /*g*/, empty_leaf end) { return end; }

  template <class Y>
  static constexpr auto grow(auto /*g*/, leaf<Y> end) {
    return end;
  }

  template <class L, class R>
  static constexpr auto grow(auto g, branch<L, R>) {
    return branch{grow(g, g(L{})), grow(g, g(R{}))};
  }

public:
  /// Grows a tree from the seed `x`: `g(seed)` gives one layer, with seeds for its subtrees.
  constexpr auto operator()(auto g, auto x) const { return decltype(grow(g, g(x))){}; }
};

struct hylo_fn {
  /// Grows a node tree from `x` by `g`, and folds it with `f` and `e`.
  constexpr auto operator()(auto f, auto e, auto g, auto x) const {
    return fold_fn{}(f, e, unfold_fn{}(g, x));
  }
  /// Grows a leaf tree from `x` by `g`, and folds it with `f`, `just` and `nothing`.
  constexpr auto operator()(auto f, auto just, auto nothing, auto g, auto x) const {
    return fold_fn{}(f, just, nothing, unfold_fn{}(g, x));
  }
};

struct deforested_hylo_fn {
  // h x = case g x of Right ()       -> e
  //                   Left (y, l, r) -> f y (h l) (h r)
  /// Folds with `f` and `e` the node tree that `g` would grow from `x`, without building it.
  constexpr auto operator()(auto f, auto e, auto g, auto x) const {
    const auto h = [&](auto seed) { return (*this)(f, e, g, seed); };
    using layer = decltype(g(x));
    if constexpr (std::is_same_v<layer, empty_tree>) {
      return e;
    } else {
      return f(layer::label, h(layer::left), h(layer::right));
    }
  }

  // h x = case g x of Right y     -> e y
  //                   Left (l, r) -> f (h l) (h r)
  /// Folds with `f`, `just` and `nothing` the leaf tree that `g` would grow from `x`, without
  /// building it.
  constexpr auto operator()(auto f, auto just, auto nothing, auto g, auto x) const {
    const auto h = [&](auto seed) { return (*this)(f, just, nothing, g, seed); };
    using layer = decltype(g(x));
    if constexpr (std::is_same_v<layer, empty_leaf>) {
      return nothing;
    } else if constexpr (requires { layer::label; }) {
      return just(layer::label);
    } else {
      return f(h(layer::left), h(layer::right));
    }
  }
};

} // namespace detail

/// `fold(node, empty, node_tree)` and `fold(branch, leaf, empty, leaf_tree)`. The functions are
/// `node(label, l, r)`, `branch(l, r)` and `leaf(label)`, where `l` and `r` are the subtrees'
/// results, which may differ in type; `empty` is a value.
inline constexpr detail::fold_fn fold{};

/// `unfold(step, seed)`. `step(seed)` returns `empty_tree{}` or `node{label, seed, seed}` to grow a
/// node tree; `empty_leaf{}`, `leaf{label}` or `branch{seed, seed}` to grow a leaf tree.
inline constexpr detail::unfold_fn unfold{};

/// `hylo(algebra..., step, seed)` is `fold(algebra..., unfold(step, seed))`.
inline constexpr detail::hylo_fn hylo{};

/// `deforested_hylo(algebra..., step, seed)` gives `fold(algebra..., unfold(step, seed))` without
/// building the tree.
inline constexpr detail::deforested_hylo_fn deforested_hylo{};

} // namespace foldsort::types

FOLDSORT_DETAIL_END_OWN_NAMES
