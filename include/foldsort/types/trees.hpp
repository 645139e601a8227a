// Table 1: the two trees, as models of Hana's Comparable and Foldable. A tree is a type, and an
// object of it holds nothing.
#pragma once

#include <foldsort/types/paper/list.hpp>

#include <boost/hana/and.hpp>
#include <boost/hana/bool.hpp>
#include <boost/hana/concat.hpp>
#include <boost/hana/equal.hpp>
#include <boost/hana/not_equal.hpp>
#include <boost/hana/unpack.hpp>

#include <type_traits>

namespace foldsort::types {

/// The Hana tag of a node tree: of `empty_tree` and `node`.
struct node_tree_tag {};
/// The Hana tag of a leaf tree: of `empty_leaf`, `leaf` and `branch`.
struct leaf_tree_tag {};

namespace detail {

// The base of every constructor. It brings the tag, and the operators by argument-dependent lookup.
template <class Tag>
struct tree {
  using hana_tag = Tag;
};

template <class Tag>
concept tree_tag = std::is_same_v<Tag, node_tree_tag> || std::is_same_v<Tag, leaf_tree_tag>;

template <class T>
concept any_tree = tree_tag<hana::tag_of_t<T>>;

template <class T>
concept any_node_tree = std::is_same_v<hana::tag_of_t<T>, node_tree_tag>;

template <class T>
concept any_leaf_tree = std::is_same_v<hana::tag_of_t<T>, leaf_tree_tag>;

template <any_tree A, any_tree B>
constexpr auto operator==(A a, B b) {
  return hana::equal(a, b);
}

template <any_tree A, any_tree B>
constexpr auto operator!=(A a, B b) {
  return hana::not_equal(a, b);
}

} // namespace detail

// data BTree a = Empty | Node a (BTree a) (BTree a)

/// `empty_tree{}`: the node tree with no labels.
struct empty_tree : detail::tree<node_tree_tag> {};

/// `node{label, left, right}`: the node tree that has this label above these two subtrees. The
/// parts are stateless: types, constants, trees or tuples of them.
template <detail::stateless Label, detail::stateless Left, detail::stateless Right>
struct node : detail::tree<node_tree_tag> {
  /// The label at the root of this tree.
  static constexpr Label label{};
  /// The left subtree.
  static constexpr Left left{};
  /// The right subtree.
  static constexpr Right right{};

  node() = default;
  constexpr node(const Label&, const Left&, const Right&) {}
};

// data LTree a = Leaf (Maybe a) | Branch (LTree a) (LTree a)

/// `empty_leaf{}`: the leaf tree with no labels, which is the paper's `Leaf Nothing`.
struct empty_leaf : detail::tree<leaf_tree_tag> {};

/// `leaf{label}`: the leaf tree of one stateless label, which is the paper's `Leaf (Just label)`.
template <detail::stateless Label>
struct leaf : detail::tree<leaf_tree_tag> {
  /// The label at the root of this tree.
  static constexpr Label label{};

  leaf() = default;
  constexpr explicit leaf(const Label&) {}
};

/// `branch{left, right}`: the leaf tree that has these two subtrees.
template <detail::stateless Left, detail::stateless Right>
struct branch : detail::tree<leaf_tree_tag> {
  /// The left subtree.
  static constexpr Left left{};
  /// The right subtree.
  static constexpr Right right{};

  branch() = default;
  constexpr branch(const Left&, const Right&) {}
};

namespace detail {

// The same constructors in the same places, with equal labels.
struct equal_trees {
  static constexpr auto apply(auto, auto) { return hana::false_c; }
  static constexpr auto apply(empty_tree, empty_tree) { return hana::true_c; }
  static constexpr auto apply(empty_leaf, empty_leaf) { return hana::true_c; }

  template <class X, class Y>
  static constexpr auto apply(leaf<X>, leaf<Y>) {
    return hana::equal(X{}, Y{});
  }
  template <class L, class R, class M, class S>
  static constexpr auto apply(branch<L, R>, branch<M, S>) {
    return hana::and_(apply(L{}, M{}), apply(R{}, S{}));
  }
  template <class X, class L, class R, class Y, class M, class S>
  static constexpr auto apply(node<X, L, R>, node<Y, M, S>) {
    return hana::and_(hana::equal(X{}, Y{}), apply(L{}, M{}), apply(R{}, S{}));
  }
};

// The labels, from left to right.
struct unpack_tree {
  static constexpr auto labels(empty_tree) { return list<>{}; }
  static constexpr auto labels(empty_leaf) { return list<>{}; }

  template <class X>
  static constexpr auto labels(leaf<X>) {
    return list<X>{};
  }
  template <class L, class R>
  static constexpr auto labels(branch<L, R>) {
    return hana::concat(labels(L{}), labels(R{}));
  }
  template <class X, class L, class R>
  static constexpr auto labels(node<X, L, R>) {
    return hana::concat(labels(L{}), detail::cons(X{}, labels(R{})));
  }

  template <class Function>
  static constexpr decltype(auto) apply(auto tree, Function&& function) {
    return hana::unpack(decltype(labels(tree)){}, static_cast<Function&&>(function));
  }
};

} // namespace detail
} // namespace foldsort::types

namespace boost::hana {

template <foldsort::types::detail::tree_tag Tag>
struct equal_impl<Tag, Tag> : foldsort::types::detail::equal_trees {};

template <foldsort::types::detail::tree_tag Tag>
struct unpack_impl<Tag> : foldsort::types::detail::unpack_tree {};

} // namespace boost::hana
