// The stable merge sort, deforested and turned bottom-up: the kernel for any order.
//
// Clang charges for statements and not for expressions, so a loop here has no braces and moves one
// element in one statement.
#pragma once

#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

// Merges each two runs of `width` from one half of `runs`, at `source`, into the other half. It is
// a function because Clang frees the arguments of a call only when the caller returns.
template <class Runs, class Keys, class Comp>
constexpr void merge_pass(Runs& runs, std::size_t size, std::size_t source, std::size_t width,
                          Keys keys, Comp& comp) {
  const std::size_t end = source + size;
  auto a = runs.at[source], b = a; // The heads of the two runs.
  for (std::size_t left = source, right = 0, out = size - source; left != end; left = right) {
    const std::size_t left_end = right = end - left < width ? end : left + width,
                      right_end = end - right < width ? end : right + width;
    if (right != right_end && (a = runs.at[left], b = runs.at[right], true))
      while (comp(keys[b], keys[a])
                 ? (runs.at[out++] = b, ++right != right_end && (b = runs.at[right], true))
                 : (runs.at[out++] = a, ++left != left_end && (a = runs.at[left], true)));
    while (left != left_end) runs.at[out++] = runs.at[left++];
    while (right != right_end) runs.at[out++] = runs.at[right++];
  }
}

// Stably reorders `order` by comp(keys[a], keys[b]).
template <std::size_t Capacity, class Keys, class Comp>
constexpr void merge_sort(permutation<Capacity>& order, std::size_t size, Keys keys, Comp& comp) {
  scratch<position<Capacity>, Capacity == unbounded ? unbounded : 2 * Capacity> runs(2 * size);
  for (std::size_t i = 0; i != size; ++i) runs.at[i] = order.at[i];

  std::size_t source = 0;
  for (std::size_t width = 1; width < size; width *= 2, source = size - source)
    constant::merge_pass(runs, size, source, width, keys, comp);

  for (std::size_t i = 0; i != size; ++i) order.at[i] = runs.at[source + i];
}

} // namespace foldsort::detail::constant
