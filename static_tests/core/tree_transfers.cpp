// Trees are made of fixed_lists, and must be as free to copy, move, swap and nest.
#include "static_tests/core/fixed_list_cases.hpp"

#include <foldsort/schemes/leaf_tree.hpp>
#include <foldsort/schemes/node_tree.hpp>

using namespace fixed_list_cases;
using foldsort::schemes::leaf_tree;
using foldsort::schemes::node_tree;

using list = fixed_list<int, 2>;
using nodes = node_tree<int, 3>;
using leaves = leaf_tree<int, 3>;
using nodes_of_lists = node_tree<list, 2>;
using forest = fixed_list<nodes, 2>;

static_assert(transfers<[] { return nodes{}; }, [] { return nodes{2, {1}, {}}; }>());
static_assert(transfers<[] { return leaves{}; }, [] { return leaves{{1}, {2}}; }>());
static_assert(transfers<[] { return nodes_of_lists{}; },
                        [] { return nodes_of_lists(list{}, nodes_of_lists(list{1}), {}); }>());
static_assert(transfers<[] { return forest(1); }, [] { return forest{nodes{}, nodes{1}}; }>());
