// Equations 3 to 5 accept good containers, and name the smallest fault of bad ones.
#include <foldsort/derive.hpp>
#include <foldsort/laws.hpp>

#include <array>
#include <cstddef>

namespace {

using namespace foldsort::laws;
using foldsort::fixed_list;
using foldsort::derive::heap_sort, foldsort::derive::merge_sort,
    foldsort::derive::stable_merge_sort;

// A container that is no tree.
struct sorted_list {
  template <class T, std::size_t N>
  static constexpr fixed_list<T, N> empty() {
    return {};
  }
  static constexpr void insert(const auto& x, auto& xs, auto comp) {
    xs = foldsort::derive::insert(x, xs, comp);
  }
  static constexpr auto to_list(const auto& xs, auto /*comp*/) { return xs; }
};

struct starts_with_one : sorted_list {
  template <class T, std::size_t N>
  static constexpr fixed_list<T, N> empty() {
    return {T{}};
  }
};

struct drops_repeats : sorted_list {
  static constexpr void insert(const auto& x, auto& xs, auto comp) {
    for (const auto& y : xs)
      if (!comp(x, y) && !comp(y, x)) return;
    sorted_list::insert(x, xs, comp);
  }
};

// Repeats its first element for as long as there is room.
struct invents_elements : sorted_list {
  static constexpr auto to_list(auto xs, auto /*comp*/) {
    while (!xs.empty() && !xs.full()) xs.push_back(xs.front());
    return xs;
  }
};

// Goes wrong only once it has been given a greater key and then a lesser.
struct stops_after_a_descent : sorted_list {
  static constexpr void insert(const auto& x, auto& xs, auto comp) {
    if (xs.size() == 2 && comp(xs[1], xs[0])) return;
    xs.push_back(x);
  }
  static constexpr auto to_list(const auto& xs, auto comp) {
    return foldsort::derive::insertion_sort(xs, comp);
  }
};

using list = fixed_list<tagged, 3>;

static_assert(starts_empty<sorted_list>() && !starts_empty<starts_with_one>());
static_assert(starts_empty<starts_with_one>().counterexample.size() == 1);

static_assert(check_law(inserts_into_built<sorted_list, 4>(ties::same_order)));
static_assert(inserts_into_built<drops_repeats, 3>().counterexample == list{{0, 0}, {0, 1}});
static_assert(!inserts_into<invents_elements>({0, 0}, list{{1, 1}}));
static_assert(inserts_into_built<stops_after_a_descent, 3>().counterexample == // From the right.
              list{{0, 0}, {0, 1}, {1, 2}});
static_assert(check_law(inserts_into_built<heap_sort, 3>()));
static_assert(inserts_into_built<heap_sort, 3>(ties::same_order).counterexample.size() == 2);

static_assert(check_law(inserts_into_any_tree<stable_merge_sort, 2>(ties::same_order)));
static_assert(check_law(inserts_into_any_tree<merge_sort, 2>()));
static_assert(!inserts_into_any_tree<merge_sort, 2>(ties::same_order));
constexpr auto fault = inserts_into_any_tree<heap_sort, 3>().counterexample;
static_assert(fault.element == tagged{0, 0});
static_assert(fault.into == foldsort::schemes::node_tree<tagged, 2>{{1, 1}, {tagged{0, 2}}, {}});

constexpr std::array samples{list{}, list{{1, 1}}, list{{0, 1}, {2, 2}}};
constexpr tagged elements[]{{0, 0}, {1, 0}};
static_assert(inserts_into_each<sorted_list>(samples, elements).cases == 6);
static_assert(inserts_into_each<drops_repeats>(samples, elements).counterexample.into ==
              samples[1]);

constexpr foldsort::schemes::node_tree<tagged, 2> heaps[]{tagged{0, 1}};
static_assert(check_law(inserts_into_each<heap_sort>(heaps, elements)));
static_assert(!inserts_into_each<heap_sort>(heaps, elements, ties::same_order));

} // namespace
