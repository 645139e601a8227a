// The stable merge sort, deforested and turned bottom-up: the kernel for any order.
#pragma once

#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

// Stably reorders `order` by comp(keys[a], keys[b]).
//
// Clang charges for statements and not for expressions, so a loop here has no braces and moves one
// element in one statement. The runs go back and forth between the halves of a single array.
template <std::size_t Capacity, class Keys, class Comp>
constexpr void merge_sort(permutation<Capacity>& order, std::size_t size, Keys keys, Comp& comp) {
  scratch<position<Capacity>, Capacity == unbounded ? unbounded : 2 * Capacity> runs(2 * size);
  for (std::size_t i = 0; i != size; ++i) runs.at[i] = order.at[i];

  std::size_t source = 0;
  for (std::size_t width = 1; width < size; width *= 2, source = size - source) {
    const std::size_t end = source + size;
    std::size_t out = size - source;
    for (std::size_t left = source, right = 0; left != end; left = right) {
      const std::size_t left_end = right = end - left < width ? end : left + width,
                        right_end = end - right < width ? end : right + width;
      if (right != right_end)
        while (comp(keys[runs.at[right]], keys[runs.at[left]])
                   ? (runs.at[out++] = runs.at[right], ++right != right_end)
                   : (runs.at[out++] = runs.at[left], ++left != left_end));
      while (left != left_end) runs.at[out++] = runs.at[left++];
      while (right != right_end) runs.at[out++] = runs.at[right++];
    }
  }

  for (std::size_t i = 0; i != size; ++i) order.at[i] = runs.at[source + i];
}

} // namespace foldsort::detail::constant
