// The paper's whole road, for a container that the paper does not have: from insertion into a tree,
// to an unfold of the same tree, to a sort with no tree. A law checks each step.
#include <foldsort/derive.hpp>
#include <foldsort/laws.hpp>
#include <foldsort/schemes.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

namespace derive = foldsort::derive;
namespace laws = foldsort::laws;
namespace schemes = foldsort::schemes;
using foldsort::fixed_list;
using schemes::node_tree;

// Step 1: insert into a tree, and then list it.

// The list of one node: its label, and then the merge of the lists of its two sides.
constexpr auto join(auto comp) {
  return [comp]<class List>(const auto& label, const List& left, const List& right) {
    List all;
    all.push_back(label);
    std::merge(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(all), comp);
    return all;
  };
}

// Sleator and Tarjan's skew heap. For brevity, `with` copies whole subtrees.
struct skew_heap {
  template <class T, std::size_t N>
  static constexpr node_tree<T, N> empty() {
    return {};
  }
  template <class T, std::size_t N>
  static constexpr void insert(const T& x, node_tree<T, N>& heap, auto comp) {
    heap = with<node_tree<T, N>>(x, heap.root(), comp);
  }
  template <class T, std::size_t N>
  static constexpr fixed_list<T, N> to_list(const node_tree<T, N>& heap, auto comp) {
    return schemes::fold(join(comp), fixed_list<T, N>{}, heap);
  }

  // A new least element goes on top of the whole heap. Any other goes right, and the sides swap.
  template <class Tree>
  static constexpr Tree with(const auto& x, typename Tree::view heap, auto comp) {
    if (heap.empty() || comp(x, heap.label())) return {x, heap, {}};
    return {heap.label(), with<Tree>(x, heap.right(), comp), heap.left()};
  }
};

constexpr auto by_insertion = derive::sort_right_to_left<skew_heap>;

// Equations 3 and 5, which together make that a sort.
static_assert(laws::check_law(laws::starts_empty<skew_heap>()));
static_assert(laws::check_law(laws::inserts_into_built<skew_heap, 4>()));

// Equation 4 fails, as for the paper's heap: not every tree is a heap.
static_assert(!laws::inserts_into_any_tree<skew_heap, 3>());

// Step 2: unfold the same tree.

// Elements are inserted from the right, so the root is the rightmost of the least. When it came,
// all those after it became its left side. Each of those before it then went right, and swapped the
// sides.
constexpr auto split(auto comp) {
  return [comp]<class List>(const List& xs, auto make) {
    if (xs.empty()) return make.empty();
    const auto root = std::min_element(xs.rbegin(), xs.rend(), comp);
    List left, right;
    left.insert(left.end(), root.base(), xs.end());
    for (auto x = std::next(root); x != xs.rend(); ++x) {
      right.insert(right.begin(), *x);
      std::swap(left, right);
    }
    return make.node(*root, left, right);
  };
}

template <class List>
using tree_for = node_tree<typename List::value_type, List::capacity()>;

constexpr auto unfolds_what_insertion_builds = []<class List>(const List& xs) {
  const auto insert = [](const auto& x, auto& heap) { skew_heap::insert(x, heap, laws::by_key); };
  return schemes::unfold<tree_for<List>>(split(laws::by_key), xs) ==
         schemes::foldr(insert, tree_for<List>{}, xs);
};
static_assert(laws::check_law(laws::for_all_lists<4>(unfolds_what_insertion_builds)));

// So the sort is an unfold and then a fold: a hylomorphism.
template <class List>
constexpr List by_hylo(const List& xs, auto comp) {
  return schemes::hylo<tree_for<List>>(join(comp), List{}, split(comp), xs);
}
static_assert(laws::check_law(laws::for_all_lists<4>([](const auto& xs) {
  return by_hylo(xs, laws::by_key) == by_insertion(xs, laws::by_key);
})));

// Step 3: leave the tree out.

template <class List>
constexpr List skew_sort(const List& xs, auto comp) {
  return schemes::deforested_hylo<tree_for<List>>(join(comp), List{}, split(comp), xs);
}
static_assert(laws::check_law(laws::for_all_lists<4>([](const auto& xs) {
  return skew_sort(xs, laws::by_key) == by_hylo(xs, laws::by_key);
})));

// The result can also be held to the specification directly. It is a sort, but not a stable one.
constexpr auto in_place = [](auto& xs, auto comp) { xs = skew_sort(xs, comp); };
static_assert(laws::check_law(laws::sorts<3>(in_place)));
static_assert(!laws::sorts_stably<2>(in_place));

static_assert(skew_sort(fixed_list{3, 1, 2}, foldsort::less) == fixed_list{1, 2, 3});

int main() {}
