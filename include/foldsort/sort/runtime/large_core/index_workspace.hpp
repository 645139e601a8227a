// Merging elements that are dear to move, by way of their positions.
#pragma once

#include <foldsort/sort/runtime/large_core/copy_workspace.hpp>
#include <foldsort/sort/runtime/large_core/positions.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>

namespace foldsort::detail::runtime {

inline constexpr int most_positions = 1024;

// The positions in `source` are themselves merged by way of copies.
struct index_workspace : copy_workspace<position> {
  position* source;

  static constexpr int leaf_size = most_positions;

  template <class It, class Less>
  constexpr void sort_leaf(It first, It last, Less less) const {
    const position count = runtime::number_positions(source, last - first);
    runtime::merge_sort(source, source + count, position_order<It, Less>{first, less},
                        copy_workspace{*this});
    runtime::permute(first, source, count);
  }

  template <class It, class Less>
  constexpr bool try_merge(It first, It middle, It last, Less less) const {
    if (last - first > most_positions) return false;
    const position count = runtime::number_positions(source, last - first);
    runtime::merge(source, source + (middle - first), source + count,
                   position_order<It, Less>{first, less}, copy_workspace{*this});
    runtime::permute(first, source, count);
    return true;
  }
};

} // namespace foldsort::detail::runtime
