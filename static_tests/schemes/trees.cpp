// The two trees: literals, views, equality and invariants.
#include <foldsort/schemes.hpp>

#include <array>
#include <type_traits>

namespace {

using namespace foldsort::schemes;
using nodes = node_tree<int, 4>;
using leaves = leaf_tree<int, 4>;

constexpr bool differ(const auto& a, const auto& b) { return !(a == b) && !(b == a); }

constexpr nodes search{2, {1}, {3, {}, {4}}};
static_assert(search.size() == 4 && !search.empty() && nodes{}.empty());
static_assert(search.root().label() == 2 && search.root().right().left().empty());
static_assert(nodes(search.root().right()) == nodes{3, {}, {4}});
static_assert(nodes{1, {2}, {}} != nodes{1, {}, {2}} && nodes{1, {2}, {}} != nodes{1, {3}, {}});
static_assert(differ(nodes{1}, nodes{}));
static_assert(nodes{1, {2}, {}} == node_tree<int, 2>{1, {2}, {}} &&
              differ(search, node_tree<int, 0>{}));

constexpr leaves sparse{{1}, {{}, {2}}};
static_assert(sparse.size() == 2 && !sparse.empty() && leaves{}.empty());
static_assert(sparse.root().left().label() == 1 && !sparse.root().right().is_leaf());
static_assert(leaves(sparse.root().right()) == leaves{{}, {2}});
static_assert(leaves{{1}, {}} != leaves{{}, {1}} && leaves{{1}, {2}} != leaves{{1}, {3}});
static_assert(differ(leaves{{}, {}}, leaves{}) && leaves{{1}, {2}} == leaf_tree<int, 2>{{1}, {2}});

static_assert(any_node_tree<nodes> && !any_node_tree<leaves> && any_leaf_tree<const leaves>);
static_assert(!any_tree<int> && !any_tree<foldsort::fixed_list<int, 4>>);

static_assert(height(nodes{}) == 0 && height(nodes{1}) == 1 && height(search) == 3);
static_assert(height(leaves{}) == 0 && height(leaves{1}) == 0 && height(sparse) == 2);

static_assert(is_balanced(search) && is_balanced(sparse));
static_assert(!is_balanced(nodes{1, {2, {3}, {}}, {}}) && !is_balanced(nodes{1, {}, {2, {3}, {}}}));
static_assert(!is_balanced(leaves{{1}, {{2}, {{3}, {4}}}}));
static_assert(!is_balanced(node_tree<int, 6>{1, {2, {3, {4}, {}}, {}}, {5, {6}, {}}}));
static_assert(!is_balanced(node_tree<int, 6>{1, {5, {6}, {}}, {2, {3, {4}, {}}, {}}}));

static_assert(is_search_tree(search) && !is_search_tree(search, foldsort::greater));
static_assert(is_search_tree(nodes{1, {}, {1}}) && !is_search_tree(nodes{1, {1}, {}}));
static_assert(!is_search_tree(nodes{2, {1, {}, {3}}, {}}));
static_assert(!is_search_tree(nodes{2, {}, {3, {1}, {}}}));

static_assert(is_heap(nodes{1, {1}, {2}}) && is_heap(nodes{2, {1}, {}}, foldsort::greater));
static_assert(!is_heap(search) && !is_heap(nodes{1, {}, {3, {}, {2}}}));

constexpr auto below(int bound) {
  return [bound](int x) { return x < bound; };
}
static_assert(all_of(below(5), search) && !all_of(below(4), search));
static_assert(all_of(below(3), sparse) && !all_of(below(2), sparse));
static_assert(all_of(below(3), std::array{1, 2}) && !all_of(below(2), std::array{2, 1}));

constexpr int digits[]{1, 2, 3};
static_assert(foldr([](int x, int n) { return 10 * n + x; }, 0, digits) == 321);
static_assert(foldl([](int x, int n) { return 10 * n + x; }, 0, digits) == 123);
static_assert(foldr([](int x, int& n) { n = 10 * n + x; }, 0, digits) == 321);
static_assert(foldr([](int x, int n) { return 10 * n + x; }, 0, {1, 2, 3}) == 321);
static_assert(foldl([](int x, int n) { return 10 * n + x; }, 0, {1, 2, 3}) == 123);

struct no_comma {
  constexpr explicit no_comma(int n) : value(n) {}
  void operator,(const auto&) const = delete;
  int value;
};
static_assert(fold([](no_comma l, no_comma r) { return no_comma(l.value - r.value); },
                   [](no_comma x) { return x; }, no_comma(0),
                   leaf_tree<no_comma, 2>{{no_comma(5)}, {no_comma(2)}})
                  .value == 3);

// A view goes to a scheme once it is a tree.
static_assert(!std::is_invocable_v<decltype(height), nodes::view>);
static_assert(height(nodes(search.root().right())) == 2);

} // namespace
