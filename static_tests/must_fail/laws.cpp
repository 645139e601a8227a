// A false law shows its counterexample.
#include <foldsort/derive.hpp>
#include <foldsort/laws.hpp>

#include <array>

using namespace foldsort::laws;

constexpr auto leave_alone = [](auto& /*range*/, auto /*comp*/) {};
static_assert(check_law(sorts<1>(leave_alone)));

#ifdef SHORT_LIST
// expect: counterexample: this list.*[{]1, 0[}], [a-z:]*[{]0, 1[}], [^{]*"in case"
static_assert(check_law(sorts<4>(leave_alone)));
#endif

#ifdef SHORT_LONG_LIST
// expect: counterexample: this list.*[{]0, 11[}], [^{]*"and more, in case"
constexpr auto loses_one = [](auto& range, auto comp) {
  range = foldsort::derive::merge_sort::deforested(range, comp);
  if (range.size() > 16) range.pop_back();
};
static_assert(check_law(sorts_sampled<20>(loses_one)));
#endif

#ifdef SHORT_NODE_TREE
// expect: counterexample: insert.*tree.*[{]-1, -1[}], [a-z:]*[{]-1, -1[}]
static_assert(check_law(inserts_into_any_tree<foldsort::derive::heap_sort, 3>()));
#endif

#ifdef SHORT_LARGE_TREE
// expect: counterexample: insert.*"and more, in case"
using nodes = foldsort::schemes::node_tree<tagged, 8>;
constexpr nodes three{tagged{1, 1}, tagged{0, 0}, tagged{2, 2}};
static_assert(check_law(verdict<insertion<nodes>>{false, 1, {{3, 3}, {{4, 4}, three, three}}}));
#endif

#ifdef SHORT_LEAF_TREE
// expect: counterexample: this tree.*[{]-2, -2[}]
using leaves = foldsort::schemes::leaf_tree<tagged, 3>;
static_assert(check_law(for_all_trees<leaves>([](const leaves& t) { return t.size() < 2; })));
#endif

#ifdef SHORT_CASE_OF_ANOTHER_TYPE
// expect: counterexample:.*, 47, .*"in case"
static_assert(check_law(verdict<int>{false, 3, 47}));
#endif
