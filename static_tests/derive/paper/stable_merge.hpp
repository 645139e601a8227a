// The stable merge sort, which the paper does not have. Everything holds with ties told apart.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/equations.hpp"
#include "static_tests/derive/paper/road.hpp"

#include <cstddef>

namespace paper {

HOLDS(stable_equation_4, equation_4<stable_merge_sort, exact>);
HOLDS(stable_insertion_is_isort, equals_isort<stable_merge_sort::by_insertion, exact>);
HOLDS(stable_build_is_unfold, build_is_unfold<stable_merge_sort>);
HOLDS(stable_hylomorphism_is_isort, equals_isort<stable_merge_sort::by_hylo, exact>);
HOLDS(stable_hylomorphism_deforests, equals_isort<stable_merge_sort::deforested, exact>);
HOLDS(stable_insertion_keeps_heights, insertion_keeps_leaning<stable_merge_sort, levels>);

// The shape depends on the length alone.
template <std::size_t Longest = at_run_time ? 800 : 20>
constexpr bool has_least_height_at_each_length() {
  foldsort::fixed_list<std::size_t, Longest> xs;
  for (std::size_t height = 0; !xs.full();) {
    xs.push_back(xs.size());
    if (xs.size() > std::size_t{1} << height) ++height;
    const auto tree = stable_merge_sort::build(xs);
    if (tree != stable_merge_sort::unfold(xs) || schemes::height(tree) != height) return false;
  }
  return true;
}
FACT(stable_height_is_the_ceiling_of_lg_n, has_least_height_at_each_length());

} // namespace paper
