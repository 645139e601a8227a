// Sections 4 and 7 read a list from the left with a foldr whose result is a function. The library
// has a loop for it. Here the function is built as printed, and the two are compared.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/programs.hpp"

namespace paper {

// A function of a tree, as a value: its code and what that has captured. std::function would do,
// were it constexpr.
template <class C, class Result>
struct function {
  constexpr Result operator()(const tree_of<C>& y) const { return code(*this, y); }

  Result (*code)(const function& self, const tree_of<C>& y) = nullptr;
  tagged x{};
  const function* f = nullptr;
};

// Keeps alive the functions that others have captured.
template <class C, class Result>
class closures {
  using fn = function<C, Result>;

public:
  // foldr istC' last, where istC' x f y = f (istC x y)
  constexpr fn foldr_ist(fn last, const list& xs) {
    const auto ist_prime = [&](tagged x, const fn& f) {
      return fn{insert_then_call, x, &captured_.emplace_back(f)};
    };
    return schemes::foldr(ist_prime, last, xs);
  }

private:
  static constexpr Result insert_then_call(const fn& self, const tree_of<C>& y) {
    return (*self.f)(ist<C>(self.x, y));
  }

  foldsort::fixed_list<fn, capacity> captured_;
};

// Not lambdas: GCC 14 cannot evaluate a call of one through a pointer, if it returns a tree.
template <class C>
constexpr tree_of<C> same_tree(const function<C, tree_of<C>>& /*self*/, const tree_of<C>& y) {
  return y;
}
template <class C>
constexpr list tree_as_list(const function<C, list>& /*self*/, const tree_of<C>& y) {
  return to_list<C>(y);
}

template <class C>
inline constexpr function<C, tree_of<C>> id{same_tree<C>};
template <class C>
inline constexpr function<C, list> c2list{tree_as_list<C>};

constexpr auto ap(const auto& x, const auto& f) { return f(x); }

// isortC_t = foldr istC' C2list
template <class C>
constexpr bool accumulator_is_the_fold(const list& xs, const tree_of<C>& y) {
  closures<C, list> made;
  return made.foldr_ist(c2list<C>, xs)(y) == derive::sort_with_accumulator<C>(xs, y, by_key);
}
HOLDS_SMALLER(isortC_t_is_a_higher_order_fold_on_leaf_trees, accumulator_is_the_fold<merge_sort>);
HOLDS_SMALLER(isortC_t_is_a_higher_order_fold_on_heaps, accumulator_is_the_fold<heap_sort>);
HOLDS_SMALLER(isortC_t_is_a_higher_order_fold_on_search_trees, accumulator_is_the_fold<quick_sort>);

// isortC' = C2list . ap ε . foldr istC' id
template <class C>
constexpr bool left_to_right_is_the_fold(const list& xs) {
  closures<C, tree_of<C>> made;
  return to_list<C>(ap(tree_of<C>{}, made.foldr_ist(id<C>, xs))) ==
         derive::sort_left_to_right<C>(xs, by_key);
}
HOLDS_SMALLER(equation_6_as_printed_on_leaf_trees, left_to_right_is_the_fold<merge_sort>);
HOLDS_SMALLER(equation_6_as_printed_on_heaps, left_to_right_is_the_fold<heap_sort>);
HOLDS_SMALLER(equation_6_as_printed_on_search_trees, left_to_right_is_the_fold<quick_sort>);

// bAcc = foldr aux id, where aux is the istC' of search trees.
struct b_acc_fn : closures<quick_sort, node_tree> {
  constexpr auto operator()(const list& xs) { return foldr_ist(id<quick_sort>, xs); }
};

// buildBST = ap Empty . bAcc
constexpr bool build_applies_b_acc(const list& xs) {
  b_acc_fn b_acc;
  return ap(node_tree{}, b_acc(xs)) == quick_sort::build(xs, by_key);
}
HOLDS(buildBST_is_ap_Empty_after_bAcc, build_applies_b_acc);

// bAcc xs (Node x l r) = Node x (bAcc a l) (bAcc b r) where (a, b) = qaux x xs
constexpr bool accumulates_on_each_side(const list& xs, const node_tree& t) {
  if (t.empty()) return true;
  const tagged x = t.root().label();
  const auto [a, b] = programs::qaux<programs::section::seven>(x, programs::from_list(xs));
  return b_acc_fn{}(xs)(t) == node_tree{x, b_acc_fn{}(programs::as_list(a))(t.root().left()),
                                        b_acc_fn{}(programs::as_list(b))(t.root().right())};
}
constexpr bool accumulates_under_one_node(tagged x, const list& xs) {
  return accumulates_on_each_side(xs, {x});
}
HOLDS_SMALLER(proposition_7_strengthened, accumulates_on_each_side);
HOLDS_SMALLER(proposition_7_strengthened_on_longer_lists, accumulates_under_one_node);

} // namespace paper
