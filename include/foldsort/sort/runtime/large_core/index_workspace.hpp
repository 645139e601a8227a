// Merging elements that are dear to move, by way of their positions.
#pragma once

#include <foldsort/sort/runtime/large_core/copy_workspace.hpp>
#include <foldsort/sort/runtime/large_core/positions.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>

namespace foldsort::detail::runtime {

template <int Capacity>
class index_workspace {
public:
  static constexpr int leaf_size = Capacity;

  template <class It, class Less>
  constexpr void sort_leaf(It first, It last, Less less) {
    const position count = runtime::number_positions(source_, last - first);
    copy_workspace<position> inner{spare_, Capacity};
    runtime::merge_sort(source_, source_ + count, position_order<It, Less>{first, less}, inner);
    runtime::permute(first, source_, count);
  }

  template <class It, class Less>
  constexpr bool try_merge(It first, It middle, It last, Less less) {
    if (last - first > Capacity) return false;
    const position count = runtime::number_positions(source_, last - first);
    copy_workspace<position> inner{spare_, Capacity};
    runtime::merge(source_, source_ + (middle - first), source_ + count,
                   position_order<It, Less>{first, less}, inner);
    runtime::permute(first, source_, count);
    return true;
  }

  template <class It>
  static constexpr void swap_blocks(It a, It b, count_t<It> count) {
    runtime::swap_blocks_wide(a, b, count);
  }

private:
  position source_[unsigned{Capacity}];
  position spare_[unsigned{Capacity}];
};

} // namespace foldsort::detail::runtime
