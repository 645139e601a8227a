// 2,000 levels, where constant evaluation allows 512 nested calls.
#include "static_tests/schemes/chains.hpp"

static_assert(chains::nodes_unfold_and_fold<2000, true>(2000));
static_assert(chains::nodes_unfold_and_fold<2000, false>(2000));
static_assert(chains::leaves_unfold_and_fold<2000, true>(2000));
static_assert(chains::leaves_take_para<2000, false>(2000));
static_assert(chains::both_deforest<2000, false>(2000));
static_assert(chains::nodes_compare_and_measure<2000, true>(2000));
