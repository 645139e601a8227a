// Appendix C: the order-blind BT2list.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/equations.hpp"

namespace paper {

using blind_heap = derive::order_blind<heap_sort>;
using blind_search_tree = derive::order_blind<quick_sort>;

HOLDS(proposition_12_on_heaps, equals_isort<blind_heap::by_insertion, plain>);
FACT(proposition_12_on_heaps_fails_on_ties,
     !equals_isort<blind_heap::by_insertion, exact>(of("0a 0b")));
HOLDS(proposition_12_on_search_trees, equals_isort<blind_search_tree::by_insertion, exact>);

HOLDS(blind_equation_4_with_istH, equation_4<blind_heap, plain>);
HOLDS(blind_equation_4_with_istBST, equation_4<blind_search_tree, plain>);
FACT(blind_equation_4_fails_on_ties,
     !equation_4<blind_heap, exact>(el("0a"), {el("0b")}) &&
         !equation_4<blind_search_tree, exact>(el("0a"), {el("0b")}));

template <class C>
constexpr bool blind_agrees(const tree_of<C>& t) {
  return !given(is_valid<C>(t)) || derive::to_list(t, by_key) == to_list<C>(t);
}
template <class C>
constexpr bool blind_agrees_after_build(const list& xs) {
  const node_tree t = C::build(xs, by_key);
  return derive::to_list(t, by_key) == to_list<C>(t);
}
HOLDS(BT2list_is_H2list_on_heaps, blind_agrees<heap_sort>);
HOLDS(BT2list_is_BST2list_on_search_trees, blind_agrees<quick_sort>);
HOLDS(the_one_to_list_is_LT2list, blind_agrees<merge_sort>);
HOLDS(BT2list_is_H2list_after_buildH, blind_agrees_after_build<heap_sort>);
HOLDS(BT2list_is_BST2list_after_buildBST, blind_agrees_after_build<quick_sort>);

constexpr bool merges_in_front(tagged x, const list& xs) {
  return !given(schemes::all_of(at_least(x), xs)) || wrap(x) * xs == cons(x, xs);
}
// With ties allowed, which is a weaker premise than the paper's.
constexpr bool merges_behind(tagged x, const list& l1, const list& l2) {
  return !given(schemes::all_of(at_most(x), l1)) ||
         same(derive::merge(l1, cons(x, l2), by_key), l1 + cons(x, l2));
}
constexpr bool merge_keeps_all(tagged z, const list& l1, const list& l2) {
  using schemes::all_of;
  return !given(all_of(below(z), l1) && all_of(below(z), l2)) || all_of(below(z), l1 * l2);
}
HOLDS(lemma_3_1, merges_in_front);
HOLDS(lemma_3_2, merges_behind);
HOLDS(lemma_3_3, merge_keeps_all);

// Each line of the two closing calculations equals the first.
template <class C>
constexpr bool closing_calculation(const node_tree& t) {
  if (t.empty() || !given(is_valid<C>(t))) return true;
  const tagged x = t.root().label();
  const node_tree left = t.root().left();
  const node_tree right = t.root().right();
  const list l = to_list<C>(left);
  const list r = to_list<C>(right);
  const list first = derive::to_list(t, by_key);
  return first == wrap(x) * (derive::to_list(left, by_key) * derive::to_list(right, by_key)) &&
         first == wrap(x) * (l * r) &&
         (std::is_same_v<C, heap_sort> ? first == cons(x, l * r)
                                       : first == l * (wrap(x) * r) && first == l * cons(x, r)) &&
         first == to_list<C>(t);
}
HOLDS(closing_calculation_for_heaps, closing_calculation<heap_sort>);
HOLDS(closing_calculation_for_search_trees, closing_calculation<quick_sort>);

} // namespace paper
