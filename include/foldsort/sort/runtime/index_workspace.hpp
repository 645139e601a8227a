// Merging elements that are dear to move: their positions are merged, and then each moves once.
#pragma once

#include <foldsort/sort/runtime/copy_workspace.hpp>
#include <foldsort/sort/runtime/elements.hpp>
#include <foldsort/sort/runtime/merge_sort.hpp>

#include <cstdint>
#include <utility>

namespace foldsort::detail::runtime {

using position = std::uint16_t;

// Moves first[source[i]] to first[i] for every i, one cycle at a time.
template <class It>
FOLDSORT_DETAIL_OWN_FRAME constexpr void permute(It first, position* source, position count) {
  for (position start = 0; start != count; ++start) {
    if (source[start] == start) continue;
    value_t<It> held(std::ranges::iter_move(first + start));
    position hole = start;
    for (; source[hole] != start; hole = std::exchange(source[hole], hole))
      first[hole] = std::ranges::iter_move(first + source[hole]);
    first[hole] = std::move(held);
    source[hole] = hole;
  }
}

template <class It, class Less>
struct position_order {
  It first;
  [[no_unique_address]] Less less;
  constexpr bool operator()(position a, position b) { return less(first[a], first[b]); }
};

template <int Capacity>
class index_workspace {
public:
  static constexpr int leaf_size = Capacity;

  template <class It, class Less>
  constexpr void sort_leaf(It first, It last, Less less) {
    const position count = number(last - first);
    copy_workspace<position> inner{spare_, Capacity};
    runtime::merge_sort(source_, source_ + count, position_order<It, Less>{first, less}, inner);
    runtime::permute(first, source_, count);
  }

  template <class It, class Less>
  constexpr bool try_merge(It first, It middle, It last, Less less) {
    if (last - first > Capacity) return false;
    const position count = number(last - first);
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
  // Starts `source_` as the identity.
  template <class Count>
  constexpr position number(Count size) {
    const auto count = static_cast<position>(size);
    for (position i = 0; i != count; ++i) source_[i] = i;
    return count;
  }

  position source_[unsigned{Capacity}];
  position spare_[unsigned{Capacity}];
};

} // namespace foldsort::detail::runtime
