// Merging plain elements by way of copies. The range is not written until the comparisons are over.
#pragma once

#include <foldsort/sort/runtime/large_core/lopsided_merge.hpp>
#include <foldsort/sort/runtime/shared/branchless.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>
#include <foldsort/sort/runtime/shared/network_sort.hpp>

#include <cstddef>

namespace foldsort::detail::runtime {

// Merges into `buffer` from both ends at once and without branches, like Igor van den Hoven's
// quadsort, then copies back. The two ends do not wait for each other's loads.
template <class It, class Less>
constexpr void merge_from_both_ends(It first, It middle, It last, value_t<It>* buffer,
                                    Less is_less) {
  struct run {
    count_t<It> begin;
    count_t<It> end;
    constexpr count_t<It> size() const { return end - begin; }
  };
  run left{0, middle - first};
  run right{left.end, last - first};
  value_t<It>* front = buffer;
  value_t<It>* back = buffer + right.end;
  while (left.size() > 0 && right.size() > 0) {
    // In this many steps neither end can run off either run.
    const count_t<It> steps = left.size() < right.size() ? left.size() : right.size();
    for (value_t<It>* const stop = front + steps; front != stop;) {
      const count_t<It> right_first =
          runtime::as_number<It>(is_less(first[right.begin], first[left.begin]));
      *front++ = runtime::either(right_first, first + right.begin, first + left.begin);
      right.begin += right_first;
      left.begin += 1 - right_first;

      const count_t<It> left_last =
          runtime::as_number<It>(is_less(first[right.end - 1], first[left.end - 1]));
      *--back = runtime::either(left_last, first + (left.end - 1), first + (right.end - 1));
      left.end -= left_last;
      right.end -= 1 - left_last;
    }
  }
  // An inconsistent comparator can make both ends take the same element. The buffer then lacks
  // another, so the range is left as it was.
  if (left.size() < 0 || right.size() < 0) return;
  for (It rest = first + (left.size() != 0 ? left : right).begin; front != back;)
    *front++ = *rest++;
  runtime::copy_block(buffer, first, last - first);
}

// Whether only a few elements of each run belong on the other's side, as in a range that was nearly
// in order. Swapping those leaves two lopsided merges.
template <class It, class Less>
constexpr bool barely_overlap(It middle, count_t<It> shorter, Less is_less) {
  return shorter >= 16 && !is_less(middle[shorter / 8], middle[-shorter / 8 - 1]);
}

// The workspace of `merge_sort` that merges through a buffer of plain elements.
template <class T>
struct copy_workspace {
  T* buffer;
  std::ptrdiff_t capacity;

  static constexpr int leaf_size = 8;

  template <class It, class Less>
  static constexpr void sort_leaf(It first, It last, Less is_less) {
    if constexpr (cheap_elements<It>) {
      if (last - first != leaf_size) return runtime::insertion_sort(first, last, is_less);
      int descents = 0; // All are counted, since a branch on each would mispredict.
      for (int i = 1; i != leaf_size; ++i) descents += int{is_less(first[i], first[i - 1])};
      if (descents == 0) return;
      runtime::unrolled_network_sort<transposition, leaf_size>(first, is_less);
    } else {
      runtime::insertion_sort(first, last, is_less);
    }
  }

  template <class It, class Less>
  constexpr bool try_merge(It first, It middle, It last, Less is_less) const {
    // From about this ratio on, bisection and block moves beat looking at every element.
    constexpr int lopsided = 8;
    const count_t<It> shorter = middle - first < last - middle ? middle - first : last - middle;
    if (shorter <= capacity && shorter < (last - first) / lopsided) {
      runtime::lopsided_merge(first, middle, last, buffer, is_less);
    } else if (last - first <= capacity && !runtime::barely_overlap(middle, shorter, is_less)) {
      runtime::merge_from_both_ends(first, middle, last, buffer, is_less);
    } else {
      return false;
    }
    return true;
  }

  template <class It>
  static constexpr void swap_blocks(It a, It b, count_t<It> count) {
    runtime::swap_blocks_wide(a, b, count);
  }
};

} // namespace foldsort::detail::runtime
