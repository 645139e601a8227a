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

// Only case 3 needs merge to commute.
constexpr bool by_cases(tagged x, const leaf_tree& t) {
  return t.root().is_leaf() ? equation_4<merge_sort, exact>(x, t)
                            : equation_4<merge_sort, plain>(x, t);
}
HOLDS(cases_1_to_3_of_the_induction, by_cases);
FACT(case_3_fails_on_ties, !equation_4<merge_sort, exact>(el("0a"), {{el("0b")}, {el("0c")}}));

} // namespace paper
