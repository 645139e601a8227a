// Merging a short run of plain elements with a long one, by bisection and block moves.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/merge_sort.hpp>

namespace foldsort::detail::runtime {

// `count_before`, where the answer is likely to be small. A large one takes many strides, but they
// cost less than to move the elements that they pass.
template <class Count, class Predicate>
constexpr Count bisect_near(Count count, Predicate holds) {
  constexpr Count stride = 127;
  Count low = 0;
  while (count - low > stride && holds(low + stride - 1)) low += stride;
  const Count rest = count - low < stride ? count - low : stride;
  return low + detail::count_before(rest, [&](Count i) { return holds(low + i); });
}

// The short run is placed a batch at a time, from its outer end. First the places of a batch are
// found, with every element in the range. Then the short run is copied to the buffer, so that each
// element of the long run moves just once. Each search starts where the last ended, so the places
// are in sequence even if the comparator is inconsistent.
// Precondition: `buffer` has room for the short run.
template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr void lopsided_merge(It first, It middle, It last,
                                                        value_t<It>* buffer, Less is_less) {
  constexpr int batch = 16;
  It places[batch];
  while (first != middle && middle != last) {
    const count_t<It> left = middle - first, right = last - middle;
    int count = 0;
    if (left <= right) {
      for (It from = middle; count != batch && count != left; places[count++] = from)
        from += runtime::bisect_near(last - from,
                                     [&](count_t<It> j) { return is_less(from[j], first[count]); });
      runtime::copy_block(first, buffer, left);
      for (int i = 0; i != count; middle = places[i++]) {
        runtime::copy_block(middle, first, places[i] - middle);
        first += places[i] - middle;
        *first++ = buffer[i];
      }
      runtime::copy_block(buffer + count, first, left - count);
    } else {
      for (It to = middle; count != batch && count != right; places[count++] = to)
        to -= runtime::bisect_near(
            to - first, [&](count_t<It> j) { return is_less(last[-1 - count], to[-1 - j]); });
      runtime::copy_block(middle, buffer, right);
      for (int i = 0; i != count; middle = places[i++]) {
        last -= middle - places[i];
        runtime::copy_block<copy_direction::descending>(places[i], last, middle - places[i]);
        *--last = buffer[right - 1 - i];
      }
      runtime::copy_block(buffer, middle, right - count);
    }
  }
}

} // namespace foldsort::detail::runtime
