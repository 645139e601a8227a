// The enumerators make each case once, smallest first.
#include <foldsort/laws.hpp>
#include <foldsort/schemes.hpp>

namespace {

using namespace foldsort::laws;
using foldsort::fixed_list;
using nodes = foldsort::schemes::node_tree<tagged, 3>;
using leaves = foldsort::schemes::leaf_tree<tagged, 3>;

constexpr auto always = [](const auto& /*sample*/) { return true; };

// The ordered Bell numbers, the factorials, and the former times the Catalan numbers.
static_assert(for_all_lists<0>(always).cases == 1);
static_assert(for_all_lists<5>(always).cases == 1 + 1 + 3 + 13 + 75 + 541);
static_assert(for_all_permutations<5>(always).cases == 1 + 1 + 2 + 6 + 24 + 120);
static_assert(for_all_trees<nodes>(always).cases == 1 + 1 + 2 * 3 + 5 * 13);
static_assert(for_all_insertions<nodes>(always).cases == 1 + 3 + 2 * 13);
static_assert(for_all_trees<leaves>(always).cases == (1 + 1) + (1 + 2 + 3) + 2 * (1 + 3 + 9 + 13));

constexpr auto starts_low = [](const auto& xs) { return xs.size() < 3 || xs[0].key <= xs[2].key; };
static_assert(for_all_lists<4>(starts_low).counterexample ==
              fixed_list<tagged, 4>{{1, 0}, {0, 1}, {0, 2}});
static_assert(for_all_permutations<4>(starts_low).counterexample ==
              fixed_list<tagged, 4>{{1, 0}, {2, 1}, {0, 2}});

// Trees that break the invariants are among them.
constexpr auto is_heap = [](const nodes& t) { return foldsort::schemes::is_heap(t, by_key); };
static_assert(for_all_trees<nodes>(is_heap).counterexample ==
              nodes{tagged{1, 0}, {tagged{0, 1}}, {}});

static_assert(tagged{0, 1} == tagged{0, 1} && tagged{0, 1} != tagged{1, 1} &&
              tagged{0, 1} != tagged{0, 0});

constexpr fixed_list<tagged, 2> ab{{0, 0}, {0, 1}};
constexpr fixed_list<tagged, 2> ba{{0, 1}, {0, 0}};
constexpr fixed_list<tagged, 2> aa{{0, 0}, {0, 0}};
static_assert(same(ab, ab) && !same(ab, ba) && same(ab, ba, ties::any_order));
static_assert(!same(ab, aa, ties::any_order) && !same(aa, ab, ties::any_order));
static_assert(!same(ab, fixed_list<tagged, 1>{{0, 0}}, ties::any_order));

} // namespace
