// Merging elements that are costly to move, by way of their row numbers.
#pragma once

#include <foldsort/sort/runtime/large_core/copy_workspace.hpp>
#include <foldsort/sort/runtime/large_core/positions.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>

namespace foldsort::detail::runtime {

inline constexpr int most_row_numbers = 1024;

// The workspace of `merge_sort` that sorts or merges row numbers in `permutation`, and then moves
// each element once. Its base is the workspace for those row numbers.
struct permutation_workspace : copy_workspace<row_number> {
  row_number* permutation;

  static constexpr int leaf_size = most_row_numbers;

  template <class It, class Less>
  constexpr void sort_leaf(It first, It last, Less is_less) const {
    const row_number count = runtime::number_rows(permutation, last - first);
    runtime::merge_sort(permutation, permutation + count,
                        row_number_order<It, Less>{first, is_less}, copy_workspace{*this});
    detail::permute(first, permutation, count);
  }

  template <class It, class Less>
  constexpr bool try_merge(It first, It middle, It last, Less is_less) const {
    if (last - first > most_row_numbers) return false;
    const row_number count = runtime::number_rows(permutation, last - first);
    runtime::merge(permutation, permutation + (middle - first), permutation + count,
                   row_number_order<It, Less>{first, is_less}, copy_workspace{*this});
    detail::permute(first, permutation, count);
    return true;
  }
};

} // namespace foldsort::detail::runtime
