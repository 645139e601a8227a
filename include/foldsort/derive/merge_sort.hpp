// Section 5: merge sort, from insertion into a leaf tree.
#pragma once

#include <foldsort/derive/detail/derivation.hpp>
#include <foldsort/schemes/leaf_tree.hpp>

namespace foldsort::derive {
namespace detail {

struct merge_steps {
  static constexpr bool is_stable = false; // Dealing separates neighbours.
  static constexpr reading reads = reading::right_to_left;

  // istLT x (Branch l r) = Branch (istLT x r) l
  static constexpr void insert(const auto& element, auto& tree, auto /*comp*/) {
    const auto step = [](const auto& x, auto l, auto r) { return branch{r.with(x), l}; };
    const auto never_rotates = [](auto, auto) { return false; };
    detail::insert_along_path(element, tree, step, never_rotates);
  }

  // g []  = Right Nothing
  // g [x] = Right (Just x)
  // g xs  = Left (maux xs)
  static constexpr void split(auto& lists, window xs, const auto& make, auto& /*comp*/) {
    if (xs.size == 0) return make.empty();
    if (xs.size == 1) return make.leaf(lists.head(xs));
    const auto [l, r] = lists.deal(xs);
    return make.branch(l, r);
  }

  // LT2list (Branch l r) = LT2list l `merge` LT2list r
  static constexpr run join(auto& lists, run l, run r) { return lists.merge(l, r); }
};

} // namespace detail

/// The paper's merge sort: buildLT, unfoldmsort, isortLT and msort. O(n log n); not stable. To
/// sort, call its `by_insertion`, `by_hylo` or `deforested`.
struct merge_sort : detail::derivation<schemes::leaf_tree, detail::merge_steps> {};

} // namespace foldsort::derive
