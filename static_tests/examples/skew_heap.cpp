// A container that the paper does not have gets its sorts, and their checks, for free.
#include <foldsort/derive.hpp>
#include <foldsort/laws.hpp>

#include <cstddef>

namespace derive = foldsort::derive;
namespace laws = foldsort::laws;
using foldsort::schemes::node_tree;

// Sleator and Tarjan's skew heap. For brevity, `meld` copies whole subtrees.
struct skew_heap {
  template <class T, std::size_t N>
  static constexpr node_tree<T, N> empty() {
    return {};
  }
  template <class Tree>
  static constexpr void insert(const auto& x, Tree& heap, auto comp) {
    heap = meld<Tree>(Tree{x}.root(), heap.root(), comp);
  }
  static constexpr auto to_list(const auto& heap, auto comp) {
    return derive::heap_sort::to_list(heap, comp);
  }

  template <class Tree, class View>
  static constexpr Tree meld(View a, View b, auto comp) {
    if (a.empty() || b.empty()) return a.empty() ? b : a;
    if (comp(b.label(), a.label())) return meld<Tree>(b, a, comp);
    return {a.label(), meld<Tree>(a.right(), b, comp), a.left()};
  }
};

constexpr auto skew_sort = derive::sort_right_to_left<skew_heap>;
static_assert(skew_sort(foldsort::fixed_list{3, 1, 2}) == foldsort::fixed_list{1, 2, 3});

// Equations 3 and 5, which together make it a sort.
static_assert(laws::check_law(laws::starts_empty<skew_heap>()));
static_assert(laws::check_law(laws::inserts_into_built<skew_heap, 4>()));

// Equation 4 fails, as for the paper's heap: not every tree is a heap.
static_assert(!laws::inserts_into_any_tree<skew_heap, 3>());

// The sort itself can be checked too.
constexpr auto in_place = [](auto& xs, auto comp) { xs = skew_sort(xs, comp); };
static_assert(laws::check_law(laws::sorts<3>(in_place)));

int main() {}
