// Section 6: heapsort.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/road.hpp"

namespace paper {

HOLDS(proposition_4, equals_isort<heap_sort::by_insertion, plain>);
FACT(proposition_4_fails_on_ties, !equals_isort<heap_sort::by_insertion, exact>(of("0a 0b")));

constexpr schemes::node_tree<tagged, 8> seven_nodes() {
  const tagged x = el("0b");
  return {x, {x, {x, {x}, {}}, {x}}, {x, {x}, {}}};
}
HOLDS(buildH_is_balanced, build_is_balanced<heap_sort>);
FACT(heap_insertion_does_not_keep_heights,
     !insertion_keeps_leaning<heap_sort, levels>(el("0a"), seven_nodes()));
HOLDS(heap_insertion_keeps_counts, insertion_keeps_leaning<heap_sort, elements>);

HOLDS(proposition_5, build_is_unfold<heap_sort>);
HOLDS(the_hylomorphism_is_hsort, hylo_is<heap_sort, programs::hsort, plain>);
FACT(isortH_is_n_log_n, compares_n_log_n_times<heap_sort::by_insertion>());

} // namespace paper
