// Appendix A.2: equation 4 on leaf trees, by calculation and by induction.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/equations.hpp"

namespace paper {

constexpr bool ist_is_a_para(tagged x, const leaf_tree& t) {
  const auto f = [](auto l, const leaf_tree&, auto, const leaf_tree& r) { return leaf_tree{r, l}; };
  const auto g = [=](tagged y) { return leaf_tree{{x}, {y}}; };
  return ist<merge_sort>(x, t) == schemes::para(f, g, leaf_tree{x}, t);
}
HOLDS(istLT_is_a_paramorphism, ist_is_a_para);

// paraLTree a b, where the two halves of the calculation meet.
constexpr list meeting_point(tagged x, const leaf_tree& t) {
  const auto a = [](auto l, const list&, auto, const list& r) {
    return r * to_list<merge_sort>(l);
  };
  const auto b = [=](tagged y) { return wrap(x) * wrap(y); };
  return schemes::para(a, b, wrap(x), t);
}
constexpr bool first_half(tagged x, const leaf_tree& t) {
  return to_list<merge_sort>(ist<merge_sort>(x, t)) == meeting_point(x, t);
}
template <ties Rule>
constexpr bool second_half(tagged x, const leaf_tree& t) {
  return same(insert(x, to_list<merge_sort>(t)), meeting_point(x, t), Rule);
}
HOLDS(first_half_of_the_calculation, first_half);
HOLDS(second_half_of_the_calculation, second_half<plain>);
FACT(second_half_fails_on_ties, !second_half<exact>(el("0a"), {{el("0b")}, {el("0c")}}));

// The induction. Each case rewrites the two sides of equation 4 until they meet, and here each line
// is compared with the next.
constexpr list lt2list(const leaf_tree& t) { return to_list<merge_sort>(t); }
constexpr bool all_equal(const list& first, const auto&... rest) {
  return ((first == rest) && ...);
}

constexpr bool case_1(tagged x) {
  return all_equal(lt2list(ist<merge_sort>(x, {})), lt2list({x}), wrap(x), insert(x, {}),
                   insert(x, lt2list({})));
}
constexpr bool case_2(tagged x, tagged y) {
  return all_equal(lt2list(ist<merge_sort>(x, {y})), lt2list({{x}, {y}}),
                   lt2list({x}) * lt2list({y}), wrap(x) * wrap(y), insert(x, wrap(y)),
                   insert(x, lt2list({y})));
}
FACT(case_1_of_the_induction, case_1(el("0a")));
FACT(case_2_of_the_induction,
     case_2(el("0a"), el("1b")) && case_2(el("0a"), el("0b")) && case_2(el("1a"), el("0b")));

// Only two steps can reorder ties: the induction hypothesis, and that ⊙ commutes.
template <ties Hypothesis, ties Commuting>
constexpr bool case_3(tagged x, const leaf_tree& t) {
  if (t.root().is_leaf()) return true;
  const leaf_tree left = t.root().left();
  const leaf_tree right = t.root().right();
  const leaf_tree grown = ist<merge_sort>(x, right);
  const list l = lt2list(left);
  const list r = lt2list(right);
  const list before_hypothesis = lt2list(grown) * l;
  const list after_hypothesis = insert(x, r) * l;
  const list commuted = wrap(x) * (r * l);
  const list uncommuted = wrap(x) * (l * r);
  return all_equal(lt2list(ist<merge_sort>(x, t)), lt2list({grown, left}), before_hypothesis) &&
         same(before_hypothesis, after_hypothesis, Hypothesis) &&
         all_equal(after_hypothesis, (wrap(x) * r) * l, commuted) &&
         same(commuted, uncommuted, Commuting) &&
         all_equal(uncommuted, insert(x, l * r), insert(x, lt2list(t)));
}
HOLDS(case_3_of_the_induction, case_3<plain, plain>);
FACT(case_3_fails_on_ties_where_merge_commutes,
     case_3<exact, plain>(el("0a"), {{el("0b")}, {el("0c")}}) &&
         !case_3<plain, exact>(el("0a"), {{el("0b")}, {el("0c")}}));
FACT(case_3_fails_on_ties_in_its_hypothesis,
     case_3<plain, exact>(el("0a"), {{}, {{el("0b")}, {el("0c")}}}) &&
         !case_3<exact, plain>(el("0a"), {{}, {{el("0b")}, {el("0c")}}}));

} // namespace paper
