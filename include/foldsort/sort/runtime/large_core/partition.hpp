// Choosing a pivot, and partitioning around it. Every loop checks its iterators against the ends of
// the range, so no comparator can lead it outside.
#pragma once

#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>

namespace foldsort::detail::runtime {

// The offset of a median of medians of up to the square root of `size` samples around `centre`,
// after Orson Peters's glidesort.
template <class It, class Less>
FOLDSORT_DETAIL_OWN_FRAME constexpr count_t<It> choose_pivot(It first, count_t<It> centre,
                                                             count_t<It> size, Less is_less) {
  count_t<It> a = centre - size / 4;
  count_t<It> b = centre;
  count_t<It> c = centre + size / 4;
  if (size >= 128) {
    a = runtime::choose_pivot(first, a, size / 8, is_less);
    b = runtime::choose_pivot(first, b, size / 8, is_less);
    c = runtime::choose_pivot(first, c, size / 8, is_less);
  }
  const bool ab = is_less(first[a], first[b]);
  const bool ac = is_less(first[a], first[c]);
  const bool bc = is_less(first[b], first[c]);
  // `ab != ac ? a : ab != bc ? c : b`, with masks, since a branch would mispredict.
  b ^= (b ^ c) & -count_t<It>{ab != bc};
  return b ^ ((b ^ a) & -count_t<It>{ab != ac});
}

// Both partitions take the pivot at `first`, move the elements that are `before` it to the front,
// and return the end of those. The pivot stays where it is. Precondition: last - first >= 2.

// Lomuto's partition without a branch, as in Lukas Bergdoll and Orson Peters's ipnsort: every
// element is swapped with the boundary, and the comparison only says whether the boundary moves.
template <cheap_elements It, class Before>
constexpr It partition(It first, It last, Before before) {
  using T = value_t<It>;
  T pivot(*first);
  It next = ++first; // From here on, `first` is the element after the pivot.
  count_t<It> boundary = 0;
  // Puts a copy of an element at the boundary, and returns what was there. The element is compared
  // in place: the compiler would store a copy field by field, and then stall when it loads that
  // copy as one value.
  const auto displace = [&](auto place) {
    const bool goes_first = before(*place, pivot);
    const T element(*place);
    const T displaced(first[boundary]);
    first[boundary] = element;
    boundary += count_t<It>{goes_first};
    return displaced;
  };
  const auto place_one = [&] {
    const T displaced(displace(next));
    *next++ = displaced;
  };

  // For integers the loop is bound by its stores, and two stores to one cache line take the time of
  // one. So once the boundary is four elements behind `next`, each turn makes four stores at the
  // boundary and then four at `next`.
  if constexpr (bare_integers<It, Before>) {
    if (last - next >= 128) {
      while (next != last && next - first - boundary < 4) place_one();
      for (; last - next >= 4; next += 4) {
        T four[]{next[0], next[1], next[2], next[3]}; // So that no load waits for a store.
        const T behind[]{displace(four), displace(four + 1), displace(four + 2),
                         displace(four + 3)};
        // Four assignments in one statement, since Clang's constant evaluator counts statements.
        next[0] = behind[0], next[1] = behind[1], next[2] = behind[2], next[3] = behind[3];
      }
      while (next != last) place_one();
      return first + boundary;
    }
  }

  // The loop takes two elements a turn, in one statement, which Clang's constant evaluator counts
  // as one step. If the count is odd, the first element is at the boundary already, and only
  // decides whether the boundary moves.
  const count_t<It> odd = (last - next) & 1;
  boundary = odd & count_t<It>{before(*next, pivot)};
  next += odd;
  while (next != last) place_one(), place_one();
  return first + boundary;
}

// Hoare's partition, which moves only the elements that are on the wrong side.
template <class It, class Before>
constexpr It partition(It first, It last, Before before) {
  for (It left = first + 1;; ++left) {
    while (left != last && before(*left, *first)) ++left;
    if (left == last) return left;
    for (--last; left != last && !before(*last, *first);) --last;
    if (left == last) return left;
    runtime::swap_elements(left, last);
  }
}

} // namespace foldsort::detail::runtime
