// Sections 2 to 4, at the sizes that foundations.cpp leaves.
constexpr unsigned shortest_list = 5;
constexpr unsigned longest_list = 5;

#include "static_tests/derive/paper/section_2.hpp"
#include "static_tests/derive/paper/section_3.hpp"
#include "static_tests/derive/paper/section_4.hpp"

// A dear law reaches the full size too.
namespace paper {
namespace {
constexpr bool is_short(const list& xs) { return xs.size() < 5; }
constexpr bool has_a_small_part(const list& xs, const leaf_tree& t) {
  return xs.empty() || t.size() < 3;
}
constexpr bool has_a_small_part_too(tagged /*x*/, const list& xs, const node_tree& t) {
  return xs.empty() || t.size() < 3;
}
static_assert(!holds<&is_short, 1>());
static_assert(!holds<&has_a_small_part, 1>() && !holds<&has_a_small_part_too, 1>());
} // namespace
} // namespace paper
