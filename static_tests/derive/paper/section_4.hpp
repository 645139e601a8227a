// Section 4 and appendix A.1: the generic sorts, for each of the paper's containers.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/equations.hpp"

namespace paper {

using derive::sort_left_to_right, derive::sort_right_to_left, derive::sort_with_accumulator;

HOLDS(equation_2_on_leaf_trees, equals_isort<sort_right_to_left<merge_sort>, plain>);
HOLDS(equation_2_on_heaps, equals_isort<sort_right_to_left<heap_sort>, plain>);
HOLDS(equation_2_on_search_trees, equals_isort<sort_right_to_left<quick_sort>, plain>);
FACT(equation_2_fails_on_ties,
     !equals_isort<sort_right_to_left<merge_sort>, exact>(of("0a 0b 0c")) &&
         !equals_isort<sort_right_to_left<heap_sort>, exact>(of("0a 0b")) &&
         !equals_isort<sort_right_to_left<quick_sort>, exact>(of("0a 0b")));

FACT(equation_3, laws::starts_empty<merge_sort>() && laws::starts_empty<heap_sort>() &&
                     laws::starts_empty<quick_sort>() && laws::starts_empty<stable_merge_sort>());

HOLDS(equation_4_on_leaf_trees, equation_4<merge_sort, plain>);
FACT(equation_4_fails_on_ties, !equation_4<merge_sort, exact>(el("0a"), {{el("0b")}, {el("0c")}}) &&
                                   !equation_4<heap_sort, exact>(el("0a"), {el("0b")}) &&
                                   !equation_4<quick_sort, exact>(el("0a"), {el("0b")}));

constexpr node_tree not_a_heap() { return {el("1b"), {el("0c")}, {}}; }
constexpr node_tree not_a_search_tree() { return {el("0b"), {el("1c")}, {}}; }

// The first is the inequality that section 6 prints.
FACT(equation_4_fails_off_heaps, !equation_4<heap_sort, plain>(el("0a"), not_a_heap()));
FACT(equation_4_fails_off_search_trees,
     !equation_4<quick_sort, plain>(el("0a"), not_a_search_tree()));

HOLDS(equation_5_on_leaf_trees, equation_5<merge_sort, plain>);
HOLDS(equation_5_on_heaps, equation_5<heap_sort, plain>);
HOLDS(equation_5_on_search_trees, equation_5<quick_sort, plain>);
FACT(equation_5_fails_on_ties, !equation_5<merge_sort, exact>(el("0a"), of("0b 0c")) &&
                                   !equation_5<heap_sort, exact>(el("0a"), of("0b")) &&
                                   !equation_5<quick_sort, exact>(el("0a"), of("0b")));

template <class C, ties Rule>
constexpr bool accumulates(const list& l, const tree_of<C>& y) {
  return same(sort_with_accumulator<C>(l, y, by_key),
              derive::merge(isort(l), to_list<C>(y), by_key), Rule);
}
template <class C>
constexpr bool accumulates_if_valid(const list& l, const tree_of<C>& y) {
  return !given(is_valid<C>(y)) || accumulates<C, plain>(l, y);
}
HOLDS_SMALLER(accumulator_on_leaf_trees, accumulates<merge_sort, plain>);
FACT(accumulator_fails_off_heaps, !accumulates<heap_sort, plain>(of("0a"), not_a_heap()));
FACT(accumulator_fails_off_search_trees,
     !accumulates<quick_sort, plain>(of("0a"), not_a_search_tree()));
HOLDS(accumulator_on_heaps, accumulates_if_valid<heap_sort>);
HOLDS(accumulator_on_search_trees, accumulates_if_valid<quick_sort>);

// With ties, reading from the left reverses the order of arrival, even where equation 4 holds.
constexpr bool accumulates_reversed(const list& l, const leaf_tree& y) {
  return same(sort_with_accumulator<stable_merge_sort>(l, y, by_key),
              derive::merge(isort(reverse(l)), to_list<stable_merge_sort>(y), by_key));
}
constexpr bool accumulates_behind(const list& l, const node_tree& y) {
  return !given(is_valid<quick_sort>(y)) ||
         sort_with_accumulator<quick_sort>(l, y, by_key) == to_list<quick_sort>(y) * isort(l);
}
FACT(accumulator_fails_on_ties, !accumulates<merge_sort, exact>(of("0a 0b"), {}) &&
                                    !accumulates<stable_merge_sort, exact>(of("0a 0b"), {}) &&
                                    !accumulates<heap_sort, exact>(of("0a"), {el("0b")}) &&
                                    !accumulates<quick_sort, exact>(of("0a"), {el("0b")}));
HOLDS_SMALLER(accumulator_reverses_ties, accumulates_reversed);
HOLDS_SMALLER(accumulator_on_search_trees_with_ties, accumulates_behind);

// The premise of the fusion step in A.1: (insert x l) ⊕ y = l ⊕ (istC x y).
template <class C>
constexpr bool fusion_premise(tagged x, const list& l, const tree_of<C>& y) {
  return same(derive::merge(insert(x, l), to_list<C>(y), by_key),
              derive::merge(l, to_list<C>(ist<C>(x, y)), by_key), plain);
}
template <class C>
constexpr bool repaired_premise(tagged x, const list& l, const tree_of<C>& y) {
  return !given(is_sorted(l) && is_valid<C>(y)) || fusion_premise<C>(x, l, y);
}
FACT(fusion_premise_fails, !fusion_premise<merge_sort>(el("1a"), of("1b 0c"), {}) &&
                               !fusion_premise<heap_sort>(el("0a"), {}, not_a_heap()) &&
                               !fusion_premise<quick_sort>(el("0a"), {}, not_a_search_tree()));
HOLDS_SMALLER(fusion_premise_on_sorted_lists_and_leaf_trees, repaired_premise<merge_sort>);
HOLDS_SMALLER(fusion_premise_on_sorted_lists_and_heaps, repaired_premise<heap_sort>);
HOLDS_SMALLER(fusion_premise_on_sorted_lists_and_search_trees, repaired_premise<quick_sort>);

// Equation 6, and that its two sides are sorts.
template <class C, ties Rule>
constexpr bool left_to_right_sorts(const list& xs) {
  const list sorted = sort_left_to_right<C>(xs, by_key);
  return sorted == sort_with_accumulator<C>(xs, tree_of<C>{}, by_key) &&
         same(sorted, isort(xs), Rule);
}
HOLDS(equation_6_on_leaf_trees, left_to_right_sorts<merge_sort, plain>);
HOLDS(equation_6_on_heaps, left_to_right_sorts<heap_sort, plain>);
HOLDS(equation_6_on_search_trees, left_to_right_sorts<quick_sort, exact>);
FACT(equation_6_reorders_ties, !left_to_right_sorts<merge_sort, exact>(of("0a 0b")) &&
                                   !left_to_right_sorts<heap_sort, exact>(of("0a 0b 0c")));

} // namespace paper
