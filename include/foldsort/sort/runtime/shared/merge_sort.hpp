// A stable merge sort that needs no extra memory, and goes faster with whatever it is given.
//
// A *workspace* supplies the steps that depend on that memory:
//   leaf_size, sort_leaf(first, last, is_less)   sorts a range up to that length, stably
//   try_merge(first, middle, last, is_less)      merges two runs, or returns false if they do not
//   fit swap_blocks(a, b, count)
// A workspace does not own its memory. It may inherit steps from a simpler workspace.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/insertion_sort.hpp>

#include <cstddef>

namespace foldsort::detail::runtime {

// The last k of the left run belong after `middle`, and the first k of the right run before it.
// Swapping those blocks leaves one shorter merge on each side. A step costs O(log m) comparisons
// and O(m) swaps, where m is the shorter side; over a whole merge that sums to O(n) and O(n log n),
// whatever the comparator says. Only the shorter side recurses, so at most log2(n) calls are open.
template <class It, class Less, class Workspace>
FOLDSORT_DETAIL_OWN_FRAME constexpr void merge(It first, It middle, It last, Less is_less,
                                               const Workspace& workspace) {
  while (first != middle && middle != last && is_less(*middle, middle[-1])) {
    if (workspace.try_merge(first, middle, last, is_less)) return;
    const bool left_is_shorter = middle - first < last - middle;
    const count_t<It> shorter = left_is_shorter ? middle - first : last - middle;
    const count_t<It> k = 1 + detail::count_before(shorter - 1, [&](count_t<It> i) {
                            return is_less(middle[i + 1], middle[-i - 2]);
                          });
    workspace.swap_blocks(middle - k, middle, k);
    if (left_is_shorter) {
      runtime::merge(first, middle - k, middle, is_less, workspace);
      first = middle;
      middle += k;
    } else {
      runtime::merge(middle, middle + k, last, is_less, workspace);
      last = middle;
      middle -= k;
    }
  }
}

// Cuts at a multiple of the leaf size, so that every leaf but the last is full.
template <class It, class Less, class Workspace>
FOLDSORT_DETAIL_OWN_FRAME constexpr void merge_sort(It first, It last, Less is_less,
                                                    const Workspace& workspace) {
  constexpr int leaf = Workspace::leaf_size;
  if (last - first <= leaf) return workspace.sort_leaf(first, last, is_less);
  const It middle = first + ((last - first - 1) / leaf + 1) / 2 * leaf;
  runtime::merge_sort(first, middle, is_less, workspace);
  runtime::merge_sort(middle, last, is_less, workspace);
  runtime::merge(first, middle, last, is_less, workspace);
}

struct no_workspace {
  static constexpr int leaf_size = 16;
  template <class It, class Less>
  static constexpr void sort_leaf(It first, It last, Less is_less) {
    runtime::insertion_sort(first, last, is_less);
  }
  template <class It, class Less>
  static constexpr bool try_merge(It, It, It, Less) {
    return false;
  }
  template <class It>
  static constexpr void swap_blocks(It a, It b, count_t<It> count) {
    runtime::swap_blocks(a, b, count);
  }
};

// Room on the stack for plain elements, which need no constructor to come to life in it.
template <class T, std::size_t Bytes>
class stack_buffer {
public:
  static constexpr std::ptrdiff_t capacity = Bytes / sizeof(T);
  constexpr T* data() { return static_cast<T*>(static_cast<void*>(bytes_)); }

private:
  alignas(T) unsigned char bytes_[Bytes];
};

} // namespace foldsort::detail::runtime
