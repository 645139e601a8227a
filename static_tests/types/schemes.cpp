// The trees, their Hana concepts, the schemes and the invariants.
#include "static_tests/types/support.hpp"

#include <foldsort/types.hpp>

#include <boost/hana/concept/comparable.hpp>
#include <boost/hana/concept/foldable.hpp>
#include <boost/hana/ext/std/tuple.hpp>
#include <boost/hana/fold_left.hpp>
#include <boost/hana/greater.hpp>
#include <boost/hana/length.hpp>
#include <boost/hana/maximum.hpp>

#include <tuple>

using namespace foldsort::types;
using support::same_type;

template <int N>
constexpr auto n = hana::int_c<N>;
template <int N>
constexpr node tip{n<N>, empty_tree{}, empty_tree{}};

constexpr node nodes{n<2>, tip<1>, node{n<4>, tip<3>, empty_tree{}}};
constexpr branch leaves{branch{leaf{n<3>}, empty_leaf{}}, leaf{n<1>}};

// Comparable: by shape, and by hana::equal on the labels.
static_assert(hana::Comparable<node_tree_tag>::value && hana::Comparable<leaf_tree_tag>::value);
static_assert(same_type(nodes == nodes, hana::true_c) &&
              same_type(leaves != leaves, hana::false_c));
static_assert(hana::equal(leaf{n<1>}, leaf{hana::long_c<1>}) && leaf{n<1>} != leaf{n<2>});
static_assert(leaf{hana::type_c<int>} != leaf{hana::type_c<long>});
static_assert(tip<1> != tip<2> && tip<1> != empty_tree{} && leaf{n<1>} != empty_leaf{});
static_assert(node{n<1>, tip<2>, empty_tree{}} != node{n<1>, empty_tree{}, tip<2>});
static_assert(node{n<1>, tip<2>, tip<3>} != node{n<1>, tip<2>, tip<4>});
static_assert(leaves != branch{leaf{n<3>}, leaf{n<1>}} &&
              leaves != branch{leaves.left, leaf{n<2>}});
static_assert(empty_tree{} != empty_leaf{});

// Foldable: the labels, from left to right.
static_assert(hana::Foldable<node_tree_tag>::value && hana::Foldable<leaf_tree_tag>::value);
static_assert(same_type(hana::to_tuple(nodes), hana::tuple_c<int, 1, 2, 3, 4>));
static_assert(same_type(hana::to_tuple(leaves), hana::tuple_c<int, 3, 1>));
static_assert(hana::length(empty_tree{}) == hana::size_c<0> && hana::maximum(nodes) == n<4>);
static_assert(hana::fold_left(nodes, 0, [](int sum, int x) { return 10 * sum + x; }) == 1234);

// To fold with the constructors changes nothing, so every part reaches its place.
constexpr auto make_node = [](auto x, auto l, auto r) { return node{x, l, r}; };
constexpr auto make_branch = [](auto l, auto r) { return branch{l, r}; };
constexpr auto make_leaf = [](auto x) { return leaf{x}; };
static_assert(same_type(fold(make_node, empty_tree{}, nodes), nodes));
static_assert(same_type(fold(make_branch, make_leaf, empty_leaf{}, leaves), leaves));
static_assert(fold([](int x, int l, int r) { return x + l + r; }, 0, nodes) == 10);

// Nor does it to unfold with the identity, since a tree is its own top layer.
static_assert(same_type(unfold([](auto tree) { return tree; }, nodes), nodes));
static_assert(same_type(unfold([](auto tree) { return tree; }, leaves), leaves));

constexpr auto fibonacci = []<int N>(hana::int_<N>) {
  if constexpr (N < 2) {
    return leaf{n<N>};
  } else {
    return branch{n<N - 1>, n<N - 2>};
  }
};
constexpr auto halve = []<int N>(hana::int_<N>) {
  if constexpr (N == 0) {
    return empty_tree{};
  } else {
    return node{n<N>, n<N / 2>, n<0>};
  }
};
constexpr auto plus = [](int l, int r) { return l + r; };
constexpr auto value = [](int x) { return x; };

static_assert(unfold(fibonacci, n<2>) == branch{leaf{n<1>}, leaf{n<0>}});
static_assert(unfold(halve, n<3>) == node{n<3>, tip<1>, empty_tree{}});
static_assert(hylo(plus, value, 0, fibonacci, n<10>) == 55);
static_assert(deforested_hylo(plus, value, 0, fibonacci, n<10>) == 55);
static_assert(hylo(make_branch, make_leaf, empty_leaf{}, fibonacci, n<3>) ==
              unfold(fibonacci, n<3>));
static_assert(deforested_hylo(make_branch, make_leaf, empty_leaf{}, fibonacci, n<3>) ==
              unfold(fibonacci, n<3>));
static_assert(hylo(make_node, empty_tree{}, halve, n<5>) == unfold(halve, n<5>));
static_assert(deforested_hylo(make_node, empty_tree{}, halve, n<5>) == unfold(halve, n<5>));

// Each invariant can fail, also below the root and between a label and a grandchild.
static_assert(height(nodes) == hana::size_c<3> && height(leaves) == hana::size_c<2>);
static_assert(height(empty_tree{}) == hana::size_c<0> && height(leaf{n<1>}) == hana::size_c<0>);
static_assert(is_balanced(nodes) && is_balanced(leaves));
static_assert(!is_balanced(branch{leaves, empty_leaf{}}) &&
              !is_balanced(branch{empty_leaf{}, leaves}));
static_assert(!is_balanced(node{n<0>, nodes, unfold(halve, n<4>)}));
static_assert(is_heap(node{n<1>, tip<1>, tip<2>}) && is_heap(unfold(halve, n<4>), hana::greater));
static_assert(!is_heap(node{n<1>, tip<0>, tip<2>}) && !is_heap(node{n<1>, tip<2>, tip<0>}));
static_assert(!is_heap(node{n<0>, nodes, empty_tree{}}));
static_assert(is_search_tree(nodes) && is_search_tree(node{n<1>, tip<0>, tip<1>}));
static_assert(!is_search_tree(node{n<1>, tip<1>, empty_tree{}}));
static_assert(!is_search_tree(node{n<2>, empty_tree{}, nodes}));

// The steps one at a time; the predicate is optional.
static_assert(heap_sort::insert(n<1>, heap_sort::insert(n<2>, heap_sort::empty())) ==
              node{n<1>, tip<2>, empty_tree{}});
static_assert(quick_sort::insert(n<1>, tip<2>, hana::greater) == node{n<2>, empty_tree{}, tip<1>});
static_assert(same_type(merge_sort::to_list(leaves), hana::tuple_c<int, 1, 3>));
static_assert(same_type(merge_sort::to_list(leaves, hana::greater), hana::tuple_c<int, 3, 1>));

// A list comes back as the Sequence that it was, and its elements may be tuples of constants.
static_assert(same_type(heap_sort::by_hylo(std::tuple{n<2>, n<1>}), std::tuple{n<1>, n<2>}));
static_assert(same_type(insertion_sort(hana::make_basic_tuple(n<2>, n<1>)),
                        hana::make_basic_tuple(n<1>, n<2>)));
constexpr auto low = hana::tuple_c<int, 1, 2>;
constexpr auto high = hana::tuple_c<int, 1, 3>;
static_assert(same_type(quick_sort::deforested(hana::make_tuple(high, low)),
                        hana::make_tuple(low, high)));
