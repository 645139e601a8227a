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

using foldsort::schemes::fold, foldsort::schemes::foldr;

constexpr auto add = [](auto... terms) { return (terms + ...); };
constexpr auto itself = [](auto label) { return label; };
constexpr auto add_results = [](auto /*left*/, auto l, auto /*right*/, auto r) { return l + r; };
constexpr auto one_leaf = [](double label, auto make) { make.leaf(label); };
using fractions = leaf_tree<double, 1>;

static_assert(foldr(add, 0.0, {0.5, 0.25}) == 0.75);
static_assert(foldr(add, 0LL, {1LL << 40, 1LL}) == (1LL << 40) + 1);
static_assert(foldr([](int x, bool /*so_far*/) { return x; }, false,
                    {2})); // An int is let through.
static_assert(fold(add, 0.0, node_tree<double, 1>{0.5}) == 0.5);
static_assert(fold(add, itself, 0.0, fractions{0.5}) == 0.5);
static_assert(foldsort::schemes::para(add_results, itself, 0.0, fractions{0.5}) == 0.5);
static_assert(foldsort::schemes::deforested_hylo<fractions>(add, itself, 0.0, one_leaf, 0.5) ==
              0.5);

#ifdef LIST_FOLD_DROPS_HIGH_BITS
// expect: returns a wider number than the fold's starting value
constexpr auto sum = foldr(add, 0, {1LL << 40, 1LL});
#endif

#ifdef NODE_FOLD_DROPS_FRACTIONS
// expect: returns a wider number than the fold's starting value
constexpr auto sum = fold(add, 0, node_tree<double, 1>{0.5});
#endif

#ifdef LEAF_FOLD_DROPS_PRECISION
// expect: returns a wider number than the fold's starting value
constexpr auto sum = fold(add, itself, 0.0F, fractions{0.1});
#endif

#ifdef PARA_DROPS_FRACTIONS
// expect: returns a wider number than the fold's starting value
constexpr auto sum = foldsort::schemes::para(add_results, itself, 0, fractions{0.5});
#endif

#ifdef DEFORESTED_HYLO_DROPS_FRACTIONS
// expect: returns a wider number than the fold's starting value
constexpr auto sum = foldsort::schemes::deforested_hylo<fractions>(add, itself, 0, one_leaf, 0.5);
#endif

#ifdef LABEL_CANNOT_BE_DRAWN
// expect: a label must be an integer, a character or text
char* draw(char* out) { return foldsort::draw::text(node_tree<double, 1>{0.5}, out); }
#endif
