// The forms of a sort give equal results, so no result shows that each takes its own route. The
// order of their comparisons does.
#include "static_tests/derive/paper/notation.hpp"

#include <string_view>

namespace paper {
namespace {

// Whether `form` compares just these pairs of tags, in this order.
constexpr bool compares(const auto& form, const char* input, std::string_view expected) {
  foldsort::fixed_list<char, 80> seen;
  static_cast<void>(form(of(input), [&](tagged x, tagged y) {
    if (!seen.empty()) seen.push_back(' ');
    seen.push_back(static_cast<char>('a' + x.tag)), seen.push_back(static_cast<char>('a' + y.tag));
    return x.key < y.key;
  }));
  return std::string_view(seen.data(), seen.size()) == expected;
}

// The tree is a (b (e) (f)) (c () (d)). Insertion takes one element all the way down; a split
// takes all the elements past one pivot. BST2list compares nothing, and BT2list merges.
constexpr const char* pivots = "3a 1b 4c 5d 0e 2f";
static_assert(compares(quick_sort::build, pivots, "ba ca da dc ea eb fa fb"));
static_assert(compares(quick_sort::by_insertion, pivots, "ba ca da dc ea eb fa fb"));
static_assert(compares(quick_sort::unfold, pivots, "ba ca da ea fa eb fb dc"));
static_assert(compares(quick_sort::by_hylo, pivots, "ba ca da ea fa eb fb dc"));
static_assert(compares(quick_sort::deforested, pivots, "ba ca da ea fa eb fb dc"));
static_assert(compares(derive::order_blind<quick_sort>::by_insertion, "1a 0b 2c",
                       "ba ca cb ba ca"));

// The tree is a (b (d) (f)) (c (e) ()). With a tree, all the merges (fd, and then cb cd ed ef) come
// last. Without one, the left side is merged before the right side is split (ce).
constexpr const char* rising = "0a 1b 2c 3d 4e 5f";
static_assert(compares(heap_sort::build, rising, "ef de cd df bc ce ab bd"));
static_assert(compares(heap_sort::by_insertion, rising, "ef de cd df bc ce ab bd fd cb cd ed ef"));
static_assert(compares(heap_sort::unfold, rising, "ef de cd bc ab df bd ce"));
static_assert(compares(heap_sort::by_hylo, rising, "ef de cd bc ab df bd ce fd cb cd ed ef"));
static_assert(compares(heap_sort::deforested, rising, "ef de cd bc ab df bd fd ce cb cd ed ef"));

// BT2list merges each root into its subtrees, where H2list knows that it goes first.
static_assert(compares(heap_sort::by_insertion, "0a 1b", "ab"));
static_assert(compares(derive::order_blind<heap_sort>::by_insertion, "0a 1b", "ab ba"));

// The merge sorts compare nothing until the tree stands. But a tree stores its labels as they
// arrive: insertion brings the first element last, and an unfold brings it first.
template <class Sort>
constexpr bool stores_in_its_own_order() {
  const auto first_stored = [](const leaf_tree& t) {
    return schemes::detail::access::storage(t).labels[0];
  };
  return first_stored(Sort::build(of("0a 1b 2c"), by_key)) == el("2c") &&
         first_stored(Sort::unfold(of("0a 1b 2c"), by_key)) == el("0a");
}
static_assert(stores_in_its_own_order<merge_sort>() &&
              stores_in_its_own_order<stable_merge_sort>());

} // namespace
} // namespace paper
