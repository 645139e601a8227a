// Section 5: merge sort.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/road.hpp"

namespace paper {

HOLDS(proposition_1, equals_isort<merge_sort::by_insertion, plain>);
FACT(proposition_1_fails_on_ties, !equals_isort<merge_sort::by_insertion, exact>(of("0a 0b 0c")));

HOLDS(proposition_2, build_is_balanced<merge_sort>);
FACT(leaf_insertion_does_not_keep_heights,
     !insertion_keeps_leaning<merge_sort, levels>(el("0a"),
                                                  leaf_tree{{{el("0b")}, {el("0c")}}, {}}));
HOLDS(leaf_insertion_keeps_counts, insertion_keeps_leaning<merge_sort, elements>);

HOLDS(proposition_3, build_is_unfold<merge_sort>);
HOLDS(the_hylomorphism_is_msort, hylo_is<merge_sort, programs::msort, plain>);
FACT(isortLT_is_n_log_n, compares_n_log_n_times<merge_sort::by_insertion>());

} // namespace paper
