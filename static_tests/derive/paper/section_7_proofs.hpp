// The steps inside the proofs of propositions 6 and 7. Those about bAcc are in higher_order.hpp.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/equations.hpp"

namespace paper {

constexpr node_tree build_from_the_right(const list& xs) {
  return derive::detail::build_right_to_left<quick_sort>::apply(xs, by_key);
}

template <ties Rule>
constexpr bool reads_either_way(const list& xs) {
  return same(quick_sort::by_insertion(xs, by_key), to_list<quick_sort>(build_from_the_right(xs)),
              Rule);
}
HOLDS(the_direction_of_reading_does_not_matter, reads_either_way<plain>);
FACT(the_direction_of_reading_matters_to_ties, !reads_either_way<exact>(of("0a 0b")));

// The proof cites equation 5, which is about the other build.
constexpr bool build_reads_backwards(const list& xs) {
  return quick_sort::build(xs, by_key) == build_from_the_right(reverse(xs));
}
FACT(buildBST_is_not_the_right_fold,
     quick_sort::build(of("0a 1b"), by_key) != build_from_the_right(of("0a 1b")));
HOLDS(buildBST_is_the_right_fold_of_the_reverse, build_reads_backwards);

// Late insertion is insertion up to ties, so this is also the equation as printed, on integers.
constexpr bool inserts_late_after_build(tagged x, const list& xs) {
  return late_equation_4<quick_sort>(x, quick_sort::build(xs, by_key));
}
constexpr bool late_insert_sorts_from_the_left(const list& xs) {
  return schemes::foldl(late_insert, list{}, xs) == isort(xs);
}
FACT(the_equation_of_proposition_6_fails_on_ties,
     !equation_4<quick_sort, exact>(el("0a"), quick_sort::build(of("0b"), by_key)));
HOLDS(the_equation_of_proposition_6_with_late_insert, inserts_late_after_build);
HOLDS(late_insert_from_the_left_is_isort, late_insert_sorts_from_the_left);

FACT(ties_go_right_in_proposition_7,
     ist<quick_sort>(el("0a"), {el("0b")}) == node_tree{el("0b"), {}, {el("0a")}});

} // namespace paper
