// The four sorts, at the sizes that sorts.cpp leaves.
constexpr unsigned shortest_list = 5;
constexpr unsigned longest_list = 5;

#include "static_tests/derive/paper/section_5.hpp"
#include "static_tests/derive/paper/section_6.hpp"
#include "static_tests/derive/paper/section_7.hpp"
#include "static_tests/derive/paper/stable_merge.hpp"

// The quantifier reaches the very last list.
namespace paper {
namespace {
constexpr bool is_not_last(const list& xs) { return xs != of("4a 3b 2c 1d 0e"); }
static_assert(!holds<&is_not_last>());
} // namespace
} // namespace paper
