// Section 7: quicksort.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/road.hpp"

namespace paper {

HOLDS(proposition_6, equals_isort<quick_sort::by_insertion, exact>);
HOLDS(proposition_7, build_is_unfold<quick_sort>);
HOLDS(the_hylomorphism_is_quicksort,
      hylo_is<quick_sort, programs::qsort<programs::section::seven>, exact>);

// Section 2's qsort partitions by <=, and section 7's by <.
constexpr list qsort_of_section_2(const list& xs) {
  return programs::run(programs::qsort<programs::section::two>, xs);
}
// The hylomorphism is isort, by the law above, so this also makes the two equal up to ties.
constexpr bool qsort_reverses_ties(const list& xs) {
  const list sorted = qsort_of_section_2(xs);
  return sorted == isort(reverse(xs)) && sorted == derive::anti_stable_quick_sort(xs, by_key);
}
HOLDS(qsort_sorts_and_reverses_ties, qsort_reverses_ties);
FACT(the_hylomorphism_is_not_qsort_on_ties,
     quick_sort::by_hylo(of("0a 0b"), by_key) != qsort_of_section_2(of("0a 0b")));
FACT(proposition_7_fails_with_the_qaux_of_section_2,
     quick_sort::build(foldsort::fixed_list{0, 0}) !=
         quick_sort::unfold(foldsort::fixed_list{0, 0}, [](int y, int x) { return y <= x; }));

FACT(quicksort_is_not_n_log_n, !compares_n_log_n_times<quick_sort::deforested>());

} // namespace paper
