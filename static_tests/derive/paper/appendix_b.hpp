// Appendix B: the invariants of heaps and search trees.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/equations.hpp"

#include <cstdint>

namespace paper {

using schemes::all_of;

constexpr bool stops_before(tagged x, tagged y, const list& l1, const list& l2) {
  if (!given(x.key < y.key)) return true;
  const list rest = cons(y, l2);
  return insert(x, l1 + rest) == insert(x, l1) + rest;
}
HOLDS(lemma_1_1, stops_before);

template <auto Bound, auto Insert, ties Rule = exact>
constexpr bool passes_over(tagged x, const list& l1, const list& l2) {
  return !given(all_of(Bound(x), l1)) || same(Insert(x, l1 + l2), l1 + Insert(x, l2), Rule);
}
constexpr bool passes_over_if_sorted(tagged x, const list& l1, const list& l2) {
  return !given(is_sorted(l1) && is_sorted(l2) && is_sorted(l1 + l2)) ||
         passes_over<at_most, insert, plain>(x, l1, l2);
}
FACT(lemma_1_2_is_false, !passes_over<at_most, insert, plain>(el("1a"), of("1b"), of("0c")) &&
                             !passes_over<at_most, insert>(el("0a"), of("0b"), {}));
HOLDS(lemma_1_2_if_strictly_below, passes_over<below, insert>);
HOLDS(lemma_1_2_with_late_insert, passes_over<at_most, late_insert>);
HOLDS(lemma_1_2_if_sorted, passes_over_if_sorted);

// As the keys vary, `below(z)` picks out every subset of a list.
constexpr bool all_weakens(tagged z, const list& xs) {
  return !given(all_of(below(z), xs)) || all_of(at_most(z), xs);
}
constexpr bool all_distributes(tagged z, const list& l1, const list& l2) {
  return all_of(below(z), l1 + l2) == (all_of(below(z), l1) && all_of(below(z), l2));
}
HOLDS(lemma_1_3, all_weakens);
HOLDS(lemma_1_4, all_distributes);

template <auto Bound>
constexpr bool goes_in_front(tagged x, const list& xs) {
  return !given(all_of(Bound(x), xs)) || insert(x, xs) == cons(x, xs);
}
FACT(lemma_1_5_is_false, !goes_in_front<below>(el("1a"), of("0b")));
HOLDS(lemma_1_5_reversed, goes_in_front<at_least>);

// "For all p" in lemma 2: it is enough to try the strongest p that the premise allows, which is to
// be one of the elements given.
constexpr std::uint32_t bit(tagged x) { return std::uint32_t{1} << x.tag; }
constexpr auto one_of(const node_tree& t, std::uint32_t others = 0) {
  const auto node = [](tagged x, std::uint32_t l, std::uint32_t r) { return bit(x) | l | r; };
  return [tags = schemes::fold(node, others, t)](tagged x) { return (tags & bit(x)) != 0; };
}
template <class C>
constexpr bool to_list_keeps_all(const node_tree& t) {
  return all_of(one_of(t), to_list<C>(t));
}
template <class C>
constexpr bool ist_keeps_all(tagged x, const node_tree& t) {
  return all_of(one_of(t, bit(x)), ist<C>(x, t));
}
HOLDS(lemma_2_1, to_list_keeps_all<quick_sort>);
HOLDS(lemma_2_2, to_list_keeps_all<heap_sort>);
HOLDS(lemma_2_3, ist_keeps_all<quick_sort>);
HOLDS(lemma_2_4, ist_keeps_all<heap_sort>);

template <class C, auto Law>
constexpr bool if_valid(tagged x, const node_tree& t) {
  return !given(is_valid<C>(t)) || Law(x, t);
}
template <class C>
constexpr bool ist_is_valid(tagged x, const node_tree& t) {
  return is_valid<C>(ist<C>(x, t));
}
template <class C>
constexpr bool build_is_valid(const list& xs) {
  return is_valid<C>(C::build(xs, by_key));
}

constexpr bool equation_4_on_distinct_keys(tagged x, const node_tree& t) {
  const list all = insert(x, derive::to_list(t, by_key));
  for (std::size_t i = 1; i < all.size(); ++i)
    if (!given(all[i - 1].key != all[i].key)) return true;
  return equation_4<heap_sort, exact>(x, t);
}
HOLDS(proposition_8, if_valid<heap_sort, equation_4<heap_sort, plain>>);
FACT(proposition_8_fails_on_ties,
     !equation_4<heap_sort, exact>(el("0a"), {el("0b")}) &&
         !late_equation_4<heap_sort>(el("0a"), {el("0b"), {el("0c")}, {}}));
HOLDS(proposition_8_on_distinct_keys, if_valid<heap_sort, equation_4_on_distinct_keys>);

// The proofs of propositions 8 and 9 insert into l and keep r; istH does the opposite.
constexpr bool inserts_into_the_right(tagged x, const node_tree& t) {
  if (t.empty()) return true;
  const tagged y = t.root().label();
  const tagged root = x.key < y.key ? x : y;
  const node_tree grown = ist<heap_sort>(x.key < y.key ? y : x, t.root().right());
  const node_tree kept = t.root().left();
  return ist<heap_sort>(x, t) == node_tree{root, grown, kept} && is_valid<heap_sort>(grown) &&
         is_valid<heap_sort>(kept) && all_of(at_least(root), grown) && all_of(at_least(root), kept);
}
FACT(the_proof_of_proposition_8_takes_the_wrong_side,
     ist<heap_sort>(el("0a"), {el("0b"), {el("0c")}, {}}) !=
         node_tree{el("0b"), ist<heap_sort>(el("0a"), {el("0c")}), {}});
HOLDS(the_facts_that_propositions_8_and_9_need, if_valid<heap_sort, inserts_into_the_right>);

HOLDS(proposition_9, if_valid<heap_sort, ist_is_valid<heap_sort>>);
HOLDS(corollary_1, build_is_valid<heap_sort>);

HOLDS(proposition_10, if_valid<quick_sort, equation_4<quick_sort, plain>>);
FACT(proposition_10_fails_on_ties, !equation_4<quick_sort, exact>(el("0a"), {el("0b")}));
HOLDS(proposition_10_with_late_insert, if_valid<quick_sort, late_equation_4<quick_sort>>);
HOLDS(proposition_11, if_valid<quick_sort, ist_is_valid<quick_sort>>);
HOLDS(corollary_2, build_is_valid<quick_sort>);

} // namespace paper
