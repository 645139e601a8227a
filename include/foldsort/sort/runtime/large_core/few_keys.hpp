// The stable sort of cheap elements with few distinct keys: a stable quicksort, as in Orson Peters
// and Lukas Bergdoll's driftsort, but with a partition that needs no more room than it is given.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/sort/runtime/large_core/copy_workspace.hpp>
#include <foldsort/sort/runtime/large_core/partition.hpp>
#include <foldsort/sort/runtime/shared/branchless.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/heap.hpp>
#include <foldsort/sort/runtime/shared/presorted.hpp>

namespace foldsort::detail::runtime {

// As std::rotate. Precondition: `buffer` has room for the shorter side.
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
    runtime::copy_block<copy_direction::descending>(first, first + right, left);
    runtime::copy_block(buffer, first, right);
  }
}

// Moves the elements that go first to the front, keeping the order on both sides, and returns their
// end. A range that fits the buffer is dealt into its two ends; a longer one is done in halves,
// whose inner parts then change places.
template <class It, class Predicate>
FOLDSORT_DETAIL_OWN_FRAME constexpr It stable_partition(It first, It last, Predicate goes_first,
                                                        copy_workspace<value_t<It>> room) {
  using T = value_t<It>;
  const count_t<It> size = last - first;
  if (size > room.capacity) {
    const It middle = first + size / 2;
    It from = runtime::stable_partition(first, middle, goes_first, room);
    It to = runtime::stable_partition(middle, last, goes_first, room);
    const It boundary = from + (to - middle);
    // Gries and Mills's rotation, until the shorter side fits the buffer.
    It turn = middle;
    while (turn - from > room.capacity && to - turn > room.capacity) {
      const count_t<It> left = turn - from;
      const count_t<It> right = to - turn;
      const count_t<It> count = left < right ? left : right;
      runtime::swap_blocks_wide(turn - count, turn, count);
      if (left < right) {
        from = turn;
        turn += count;
      } else {
        to = turn;
        turn -= count;
      }
    }
    runtime::rotate(from, turn, to, room.buffer);
    return boundary;
  }

  T* back = room.buffer + size;
  count_t<It> ahead = 0;
  for (It next = first; next != last; ++next) {
    const count_t<It> is_ahead = runtime::as_number<It>(goes_first(*next));
    const T element(*next);
    // To avoid a branch, it is written to both ends. The wrong copy is overwritten later.
    room.buffer[ahead] = element;
    (--back)[ahead] = element;
    ahead += is_ahead;
  }
  if (ahead == size || ahead == 0) return first + ahead;
  runtime::copy_block(room.buffer, first, ahead);
  const T* behind = room.buffer + size;
  for (It place = first + ahead; place != last; ++place) *place = *--behind;
  return first + ahead;
}

inline constexpr int key_samples = 64;

// How many of some evenly spaced samples are less than the pivot, and how many are greater.
struct tally {
  int below = 0;
  int above = 0;
  constexpr int equal() const { return key_samples - below - above; }
};

template <class It, class Less>
constexpr tally sample_around(It first, It last, value_t<It>& pivot, Less is_less) {
  // The stride is odd, so that keys which repeat with an even period do not all look equal.
  const count_t<It> stride = ((last - first) / key_samples - 1) | 1;
  tally found;
  for (int i = 0; i != key_samples; ++i) {
    found.below += int{is_less(*first, pivot)};
    found.above += int{is_less(pivot, *first)};
    first += stride;
  }
  return found;
}

// In a shorter range, to sample the keys costs more than partitioning can save.
inline constexpr int shortest_with_few_keys = 256;

// Partitions for as long as the pivot's key is a common one, and leaves the rest to `sort_rest`.
template <class It, class Less, class SortRest>
FOLDSORT_DETAIL_OWN_FRAME constexpr void
sort_by_common_keys(It first, It last, Less is_less, count_t<It> budget,
                    copy_workspace<value_t<It>> room, SortRest& sort_rest) {
  while (last - first >= shortest_with_few_keys && runtime::spend_partition(budget)) {
    const count_t<It> size = last - first;
    value_t<It> pivot(first[runtime::choose_pivot(first, size / 2, size, is_less)]);
    const tally sample = runtime::sample_around(first, last, pivot, is_less);
    if (sample.equal() < 2) break;
    if (sample.equal() == key_samples && runtime::end_of_rise(first, last, is_less) == last) return;

    // The pivot's equals go to the side that has fewer others.
    const auto is_below = [is_less, pivot](auto& x) mutable { return is_less(x, pivot); };
    const auto is_not_above = [is_less, pivot](auto& x) mutable { return !is_less(pivot, x); };
    const It cut = sample.below > sample.above
                       ? runtime::stable_partition(first, last, is_below, room)
                       : runtime::stable_partition(first, last, is_not_above, room);
    if (cut == first || cut == last) break;
    if (cut - first < last - cut) {
      runtime::sort_by_common_keys(first, cut, is_less, budget, room, sort_rest);
      first = cut;
    } else {
      runtime::sort_by_common_keys(cut, last, is_less, budget, room, sort_rest);
      last = cut;
    }
  }
  sort_rest(first, last);
}

} // namespace foldsort::detail::runtime
