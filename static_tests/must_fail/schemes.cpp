#include <foldsort/draw.hpp>
#include <foldsort/schemes.hpp>

using foldsort::schemes::leaf_tree, foldsort::schemes::node_tree, foldsort::schemes::unfold;

constexpr auto full = [](int depth, auto make) {
  return depth == 0 ? make.empty() : make.node(depth, depth - 1, depth - 1);
};
constexpr auto halve = [](int n, auto make) {
  return n == 1 ? make.leaf(n) : make.branch(n / 2, n - n / 2);
};

static_assert(unfold<node_tree<int, 3>>(full, 2).size() == 3);
static_assert(unfold<leaf_tree<int, 3>>(halve, 3).size() == 3);

#ifdef UNFOLD_OUTGROWS_CAPACITY
// expect: tree_capacity_exceeded
constexpr auto tree = unfold<node_tree<int, 6>>(full, 3);
#endif

#ifdef UNFOLD_NEVER_ENDS
// expect: tree_capacity_exceeded
constexpr auto tree = unfold<leaf_tree<int, 3>>(halve, 0);
#endif

#ifdef STEP_MAKES_NOTHING
// expect: step_must_make_exactly_one_thing
constexpr auto tree = unfold<node_tree<int, 3>>([](int, auto) {}, 0);
#endif

#ifdef LABEL_CANNOT_BE_DRAWN
// expect: a label must be an integer, a character or text
char* draw(char* out) { return foldsort::draw::text(node_tree<double, 1>{0.5}, out); }
#endif
