// The road that the paper takes three times, written once.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/types/paper/list.hpp>
#include <foldsort/types/paper/on_sequence.hpp>
#include <foldsort/types/schemes.hpp>
#include <foldsort/types/trees.hpp>

#include <boost/hana/fold_left.hpp>
#include <boost/hana/fold_right.hpp>
#include <boost/hana/functional/flip.hpp>
#include <boost/hana/less.hpp>
#include <boost/hana/tuple.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::types::detail {

enum class reading { right_to_left, left_to_right };

// A sort is an empty tree and three steps:
//
//   insert   one element into a tree           the paper's istLT, istH and istBST
//   split    a list into the parts of a root   its g
//   join     the parts of a root into a list   the algebra of its LT2list, H2list and BST2list
template <class Steps, class Less>
struct equations {
  static constexpr Less less{};
  static constexpr auto insert = [](auto x, auto tree) { return Steps::insert(x, tree, less); };
  static constexpr auto split = [](auto xs) { return Steps::split(xs, less); };
  static constexpr auto join = [](auto... parts) { return Steps::join(parts..., less); };

  // Gives a scheme the algebra that turns a tree into a list.
  static constexpr auto list_by(auto scheme, auto... arguments) {
    if constexpr (any_leaf_tree<decltype(Steps::empty)>) {
      return scheme(join, hana::make<list_tag>, list<>{}, arguments...);
    } else {
      return scheme(join, list<>{}, arguments...);
    }
  }

  static constexpr auto build(auto xs) {
    if constexpr (Steps::reads == reading::right_to_left) {
      return hana::fold_right(xs, Steps::empty, insert);
    } else {
      return hana::fold_left(xs, Steps::empty, hana::flip(insert));
    }
  }
  static constexpr auto unfold(auto xs) { return types::unfold(split, xs); }
  static constexpr auto to_list(auto tree) { return list_by(types::fold, tree); }

  static constexpr auto by_insertion(auto xs) { return to_list(build(xs)); }
  static constexpr auto by_hylo(auto xs) { return to_list(unfold(xs)); }
  static constexpr auto deforested(auto xs) { return list_by(types::deforested_hylo, split, xs); }
};

template <class Steps>
class derivation {
  template <class Less>
  using with = equations<Steps, Less>;

public:
  /// Whether this sort, in all its forms, keeps equal elements in their order.
  static constexpr bool is_stable = Steps::is_stable;

  /// The empty tree.
  [[nodiscard]] static constexpr auto empty() { return Steps::empty; }

  /// `tree` with `x` added.
  template <class Less = hana::less_t>
  [[nodiscard]] static constexpr auto insert(stateless auto x, any_tree auto tree,
                                             const Less& = {}) {
    return decltype(with<order<Less>>::insert(x, tree)){};
  }

  /// The labels of `tree` as a `hana::tuple`: in order, if it has the invariant that `insert`
  /// keeps.
  template <class Less = hana::less_t>
  [[nodiscard]] static constexpr auto to_list(any_tree auto tree, const Less& = {}) {
    return hana::unpack(decltype(with<order<Less>>::to_list(tree)){}, hana::make_tuple);
  }

  /// `build(xs, less)`: the tree of the elements of `xs`, made by inserting them one at a time.
  static constexpr on_sequence build{
      []<class Less>(auto xs, Less) { return with<Less>::build(xs); }};

  /// `unfold(xs, less)`: the tree of the elements of `xs`, made by splitting the list. It equals
  /// the tree that `build` makes.
  static constexpr on_sequence unfold{
      []<class Less>(auto xs, Less) { return with<Less>::unfold(xs); }};

  /// `by_insertion(xs, less)`: a sorted copy of `xs`, made by inserting each element into a tree
  /// and listing that.
  static constexpr on_sequence by_insertion{
      []<class Less>(auto xs, Less) { return with<Less>::by_insertion(xs); }};

  /// `by_hylo(xs, less)`: a sorted copy of `xs`, made by splitting the list into a tree and listing
  /// that.
  static constexpr on_sequence by_hylo{
      []<class Less>(auto xs, Less) { return with<Less>::by_hylo(xs); }};

  /// `deforested(xs, less)`: a sorted copy of `xs`, made by splitting, recursing and joining, with
  /// no tree.
  static constexpr on_sequence deforested{
      []<class Less>(auto xs, Less) { return with<Less>::deforested(xs); }};
};

} // namespace foldsort::types::detail

FOLDSORT_DETAIL_END_OWN_NAMES
