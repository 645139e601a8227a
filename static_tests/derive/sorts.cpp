// The four sorts, at small sizes. sorts_large.cpp adds the rest.
constexpr unsigned shortest_list = 0;
constexpr unsigned longest_list = 4;

#include "static_tests/derive/paper/section_5.hpp"
#include "static_tests/derive/paper/section_6.hpp"
#include "static_tests/derive/paper/section_7.hpp"
#include "static_tests/derive/paper/stable_merge.hpp"

// The quantifier reaches empty leaves.
namespace paper {
static_assert(!holds<&insertion_keeps_leaning<merge_sort, levels>>());
} // namespace paper
