// Section 8 leaves stability open. Each sort that is not stable is pinned here with a smallest
// witness, and each published trait is checked both ways.
#pragma once

#include "static_tests/derive/paper/claims.hpp"

namespace paper {

constexpr bool all_give(const char* input, const char* output, const auto&... forms) {
  return ((forms(of(input), by_key) == of(output)) && ...);
}

template <class Sort>
constexpr bool every_form_gives(const char* input, const char* output) {
  return all_give(input, output, derive::sort_right_to_left<Sort>, Sort::by_insertion,
                  Sort::by_hylo, Sort::deforested);
}

FACT(merge_sort_is_not_stable, every_form_gives<merge_sort>("0a 0b 0c", "0a 0c 0b"));
FACT(merge_sort_is_not_anti_stable, every_form_gives<merge_sort>("0a 0b", "0a 0b"));
FACT(heap_sort_is_not_stable,
     every_form_gives<heap_sort>("0a 0b", "0b 0a") &&
         all_give("0a 0b", "0b 0a", derive::order_blind<heap_sort>::by_insertion));
FACT(heap_sort_is_not_anti_stable, every_form_gives<heap_sort>("0a 0b 0c", "0c 0a 0b"));
FACT(leaf_trees_from_the_left_are_neither,
     all_give("0a 0b", "0b 0a", derive::sort_left_to_right<merge_sort>) &&
         all_give("0a 0b 0c", "0c 0a 0b", derive::sort_left_to_right<merge_sort>));
FACT(heaps_from_the_left_are_neither,
     all_give("0a 0b 0c", "0a 0c 0b", derive::sort_left_to_right<heap_sort>) &&
         all_give("0a 0b", "0a 0b", derive::sort_left_to_right<heap_sort>));

template <const auto& Form>
constexpr bool reverses_ties(const list& xs) {
  return Form(xs, by_key) == isort(reverse(xs));
}
constexpr bool late_insert_reverses_ties(const list& xs) {
  return schemes::foldr(late_insert, list{}, xs) == isort(reverse(xs));
}
HOLDS(search_trees_from_the_right_are_anti_stable,
      reverses_ties<derive::sort_right_to_left<quick_sort>>);
HOLDS(the_stable_container_from_the_left_is_anti_stable,
      reverses_ties<derive::sort_left_to_right<stable_merge_sort>>);
HOLDS(late_insertion_sort_is_anti_stable, late_insert_reverses_ties);

// Three elements tell each of these apart; the other sections take the stable ones further.
constexpr bool is_stable(const auto& form) {
  return laws::sorts_stably<3>([&](auto& xs, auto comp) { xs = form(xs, comp); });
}
template <class Sort>
constexpr bool trait_is_true_to_each_form() {
  return is_stable(Sort::by_insertion) == Sort::is_stable &&
         is_stable(Sort::by_hylo) == Sort::is_stable &&
         is_stable(Sort::deforested) == Sort::is_stable &&
         is_stable(derive::order_blind<Sort>::by_insertion) == derive::order_blind<Sort>::is_stable;
}
FACT(trait_of_merge_sort, trait_is_true_to_each_form<merge_sort>());
FACT(trait_of_heap_sort, trait_is_true_to_each_form<heap_sort>());
FACT(trait_of_quick_sort, trait_is_true_to_each_form<quick_sort>());
FACT(trait_of_stable_merge_sort, trait_is_true_to_each_form<stable_merge_sort>());

} // namespace paper
