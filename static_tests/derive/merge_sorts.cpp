// The two merge sorts, on all lists up to length 5.
constexpr unsigned shortest_list = 0;
constexpr unsigned longest_list = 5;

#include "static_tests/derive/paper/section_5.hpp"
#include "static_tests/derive/paper/stable_merge.hpp"

// The quantifier reaches empty leaves, and the very last list.
namespace paper {
namespace {
constexpr bool is_not_last(const list& xs) { return xs != of("4a 3b 2c 1d 0e"); }
static_assert(!holds<&insertion_keeps_leaning<merge_sort, levels>>());
static_assert(!holds<&is_not_last>());
} // namespace
} // namespace paper
