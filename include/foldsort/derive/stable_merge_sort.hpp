// Beyond the paper: a merge sort that is stable. The paper's insertion swaps subtrees, which needs
// merge to commute, and with ties it does not. This one rotates them, which needs only that it
// associates, so the leaves stay in the order of the input.
#pragma once

#include <foldsort/derive/detail/derivation.hpp>
#include <foldsort/derive/merge_sort.hpp>
#include <foldsort/schemes/leaf_tree.hpp>

#include <cstdint>

namespace foldsort::derive {
namespace detail {

// It reads and joins as the paper's merge sort does.
struct stable_merge_steps : merge_steps {
  static constexpr bool is_stable = true;

  // ist x (Branch l r) = case ist x l of
  //   l'@(Branch a b) | height l' > height r + 1 -> Branch a (Branch b r)
  //   l'                                         -> Branch l' r
  static constexpr void insert(const auto& element, auto& tree, auto /*comp*/) {
    const auto step = [](const auto& x, auto l, auto r) { return branch{l.with(x), r}; };
    const auto rotates = [](auto height_l, auto height_r) { return height_l > height_r + 1; };
    detail::insert_along_path(element, tree, step, rotates);
  }

  // g []  = Right Nothing
  // g [x] = Right (Just x)
  // g xs  = Left (splitAt (n - p) xs) where n = length xs; p = the least power of 2 with 3p >= n
  static constexpr void split(auto& lists, window xs, const auto& make, auto& /*comp*/) {
    if (xs.size == 0) return make.empty();
    if (xs.size == 1) return make.leaf(lists.head(xs));
    std::uint32_t p = 1;
    while (std::uint64_t{3} * p < xs.size) p *= 2;
    const auto [l, r] = detail::split_at(xs.size - p, xs);
    return make.branch(l, r);
  }
};

} // namespace detail

/// A merge sort that equals insertion sort, ties included. O(n log n); stable.
struct stable_merge_sort : detail::derivation<schemes::leaf_tree, detail::stable_merge_steps> {};

} // namespace foldsort::derive
