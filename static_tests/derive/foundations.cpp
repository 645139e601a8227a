// Sections 2 to 4, at small sizes. foundations_large.cpp adds the rest.
constexpr unsigned shortest_list = 0;
constexpr unsigned longest_list = 4;

#include "static_tests/derive/paper/conditions.hpp"
#include "static_tests/derive/paper/misprints.hpp"
#include "static_tests/derive/paper/section_2.hpp"
#include "static_tests/derive/paper/section_3.hpp"
#include "static_tests/derive/paper/section_4.hpp"

// The quantifier finds the counterexample to a false law, wherever it lies.
namespace paper {
static_assert(!holds<&commutes<plain>>());
static_assert(holds<&equation_4<heap_sort, plain>>().counterexample.size() == 3);
static_assert(!holds<&equation_4<merge_sort, exact>>());
static_assert(!holds<&accumulates<quick_sort, plain>>());
} // namespace paper
