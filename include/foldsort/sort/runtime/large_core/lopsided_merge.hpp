// Merging a short run of plain elements with a long one, by bisection and block moves.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::runtime {

// Precondition: `buffer` has room for the shorter side.
template <class It>
constexpr void rotate(It first, It middle, It last, value_t<It>* buffer) {
  const count_t<It> left = middle - first;
  const count_t<It> right = last - middle;
  if (left == 0 || right == 0) return;
  if (left <= right) {
    runtime::copy_block(first, buffer, left);
    runtime::copy_block(middle, first, right);
    runtime::copy_block(buffer, first + right, left);
  } else {
    runtime::copy_block(middle, buffer, right);
    runtime::copy_block<copy_order::descending>(first, first + right, left);
    runtime::copy_block(buffer, first, right);
  }
}

inline constexpr int most_strays = 16;

// Merges a run of at most that many with a long one. All their places are found first, and then
// each element moves once. Each search starts where the last ended, so no comparator can cross
// them.
template <class It, class Less>
constexpr void merge_strays(It first, It middle, It last, value_t<It>* buffer, Less less) {
  It places[most_strays];
  if (middle - first <= last - middle) {
    const count_t<It> count = middle - first;
    It from = middle;
    for (count_t<It> i = 0; i != count; ++i)
      places[i] = from +=
          runtime::bisect(last - from, [&](count_t<It> j) { return less(from[j], first[i]); });
    runtime::copy_block(first, buffer, count);
    for (count_t<It> i = 0; i != count; middle = places[i++]) {
      runtime::copy_block(middle, first, places[i] - middle);
      first += places[i] - middle;
      *first++ = buffer[i];
    }
  } else {
    count_t<It> i = last - middle;
    for (It to = middle; i-- != 0;)
      places[i] = to = first + runtime::bisect(to - first, [&](count_t<It> j) {
                         return !less(middle[i], first[j]);
                       });
    runtime::copy_block(middle, buffer, last - middle);
    for (i = last - middle; i-- != 0; middle = places[i]) {
      last -= middle - places[i];
      runtime::copy_block<copy_order::descending>(places[i], last, middle - places[i]);
      *--last = buffer[i];
    }
  }
}

// For a short run and a long one: rotates the short run's middle element to its place, which halves
// the short run on both sides. Precondition: `buffer` has room for the short run.
template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr void merge_by_rotation(It first, It middle, It last,
                                                           value_t<It>* buffer, Less less) {
  while (first != middle && middle != last) {
    const count_t<It> left = middle - first;
    const count_t<It> right = last - middle;
    if (left <= most_strays || right <= most_strays)
      return runtime::merge_strays(first, middle, last, buffer, less);
    It from = first + left / 2;
    It to = middle + right / 2;
    if (left <= right) {
      to = middle + runtime::bisect(right, [&](count_t<It> i) { return less(middle[i], *from); });
    } else {
      from = first + runtime::bisect(left, [&](count_t<It> i) { return !less(*to, first[i]); });
    }
    const It place = from + (to - middle);
    if (left > right) ++to;
    runtime::rotate(from, middle, to, buffer);
    runtime::merge_by_rotation(first, from, place, buffer, less);
    first = place + 1;
    middle = to;
  }
}

} // namespace foldsort::detail::runtime

FOLDSORT_DETAIL_END_OWN_NAMES
