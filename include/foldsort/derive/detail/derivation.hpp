// The road that the paper takes three times, written once.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/derive/container.hpp>
#include <foldsort/derive/detail/joiner.hpp>
#include <foldsort/derive/detail/on_list.hpp>
#include <foldsort/derive/detail/splitter.hpp>
#include <foldsort/schemes/deforested_hylo.hpp>
#include <foldsort/schemes/detail/insert_along_path.hpp>
#include <foldsort/schemes/unfold.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::derive::detail {

using schemes::detail::branch;
using schemes::detail::insert_along_path;
using schemes::detail::node;

// A sort is a tree and three steps, none of them recursive:
//
//   insert   one element into the tree       the paper's istLT, istH and istBST
//   split    a list into the parts of a root its g
//   join     the parts of a root into a list the algebra of its LT2list, H2list and BST2list
template <template <class, std::size_t> class Tree, class Steps>
class derivation {
  template <class List>
  using tree_for = Tree<typename List::value_type, List::capacity()>;

  template <class Lists, class Comp>
  struct splitting {
    constexpr void operator()(window xs, const auto& make) const {
      Steps::split(lists, xs, make, comp);
    }
    Lists& lists;
    Comp& comp;
  };

  using by_inserting = inserting<derivation, Steps::reads>;

  // unfold split
  struct by_splitting {
    template <class List>
    static constexpr auto apply(const List& xs, auto comp) {
      splitter lists(xs);
      const splitting<decltype(lists), decltype(comp)> split{lists, comp};
      return schemes::unfold<tree_for<List>>(split, lists.whole());
    }
  };

  // fold join . unfold split, deforested
  struct with_no_tree {
    template <class List>
    static constexpr List apply(const List& xs, auto comp) {
      splitter lists(xs);
      const splitting<decltype(lists), decltype(comp)> split{lists, comp};
      return detail::list_by<Steps, tree_for<List>>(comp, [&](const auto&... algebra) {
        schemes::deforested_hylo<tree_for<List>>(algebra..., split, lists.whole());
      });
    }
  };

public:
  /// Whether this sort, in all its forms, keeps equal elements in their order.
  static constexpr bool is_stable = Steps::is_stable;

  /// The empty tree.
  template <class T, std::size_t N>
  [[nodiscard]] static constexpr Tree<T, N> empty() {
    return {};
  }

  /// Adds `x` to `tree`. If the tree is full, it is a compile error, or at run time goes to the
  /// failure handler.
  template <class T, std::size_t N, order_for<T> Comp = less_fn>
  static constexpr void insert(const std::type_identity_t<T>& x, Tree<T, N>& tree, Comp comp = {}) {
    Steps::insert(x, tree, detail::callable(comp));
  }

  /// The elements of `tree`: in order, if it has the invariant that `insert` keeps.
  template <class T, std::size_t N, order_for<T> Comp = less_fn>
  [[nodiscard]] static constexpr fixed_list<T, N> to_list(const Tree<T, N>& tree, Comp comp = {}) {
    return detail::fold_to_list<Steps>(tree, detail::callable(comp));
  }

  /// `build(xs, comp)`: the tree of the elements of `xs`, made by inserting them one at a time.
  static constexpr on_list<by_inserting> build{};

  /// `unfold(xs, comp)`: the tree of the elements of `xs`, made by splitting the list. It equals
  /// the tree that `build` makes.
  static constexpr on_list<by_splitting> unfold{};

  /// `by_insertion(xs, comp)`: a sorted copy of `xs`, made by inserting each element into a tree
  /// and listing that.
  static constexpr on_list<to_list_after<derivation, by_inserting>> by_insertion{};

  /// `by_hylo(xs, comp)`: a sorted copy of `xs`, made by splitting the list into a tree and listing
  /// that.
  static constexpr on_list<to_list_after<derivation, by_splitting>> by_hylo{};

  /// `deforested(xs, comp)`: a sorted copy of `xs`, made by splitting, recursing and joining, with
  /// no tree.
  static constexpr on_list<with_no_tree> deforested{};
};

} // namespace foldsort::derive::detail
