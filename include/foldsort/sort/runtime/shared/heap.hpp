// Heapsort and selection by heap. Quicksort and quickselect fall back on them after too many bad
// pivots, and the size path's `nth_element` is `heap_select`. They take O(n log n) comparisons
// whatever the comparator says, and no recursion. Sizes are halved by a shift because signed
// division costs flash.
#pragma once

#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/pivot.hpp>

namespace foldsort::detail::runtime {

// Swaps heap[parent] with its greater child until no child is greater. Each algorithm calls this
// from just one place, so that to inline it saves a frame and costs no second copy.
template <class It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr void sift_down(It heap, count_t<It> size, count_t<It> parent,
                                                  Less is_less) {
  while (parent < (size >> 1)) {
    count_t<It> child = 2 * parent + 1;
    if (child + 1 < size) child += is_less(heap[child], heap[child + 1]) ? 1 : 0;
    if (!is_less(heap[parent], heap[child])) return;
    runtime::swap_elements(heap + parent, heap + child);
    parent = child;
  }
}

// Swaps *incoming with heap[parent], which may be the same element, and sifts it down from there.
template <class It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr void sink(It incoming, It heap, count_t<It> size,
                                             count_t<It> parent, Less is_less) {
  if (incoming != heap + parent) runtime::swap_elements(heap + parent, incoming);
  runtime::sift_down(heap, size, parent, is_less);
}

// A cheap element waits in registers while the children move up into the hole that it left. Unless
// the order is a `number_order`, which cannot throw, the hole is filled before each comparison.
template <cheap_elements It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr void sink(It incoming, It heap, count_t<It> size,
                                             count_t<It> parent, Less is_less) {
  const value_t<It> element(*incoming);
  auto&& pivot = runtime::pivot_at(incoming, is_less);
  for (It child = heap + parent;;) {
    *incoming = *child;
    incoming = child;
    if constexpr (!is_number_order<Less>) *incoming = element;
    if (parent >= (size >> 1)) break;
    parent = 2 * parent + 1;
    child = heap + parent;
    if (parent + 1 < size && is_less(*child, child[1])) {
      ++child;
      ++parent;
    }
    if (!is_less(pivot, *child)) break;
  }
  if constexpr (is_number_order<Less>) *incoming = element;
}

// The loop first builds the heap and then empties it.
template <class It, class Less>
constexpr void heapsort(It first, It last, Less is_less) {
  count_t<It> size = last - first;
  for (count_t<It> parent = size >> 1; size > 1;) {
    if (parent != 0) {
      --parent;
    } else {
      runtime::swap_elements(first, first + --size);
    }
    runtime::sift_down(first, size, parent, is_less);
  }
}

// Puts at `nth` the element that belongs there, after the lesser ones. Precondition: nth < last.
template <class It, class Less>
constexpr void heap_select(It first, It nth, It last, Less is_less) {
  const count_t<It> size = nth - first + 1;
  It next = nth + 1;
  for (count_t<It> parent = size >> 1; parent != 0 || next != last;) {
    if (parent != 0) {
      --parent;
    } else if (const It rival = next++; is_less(*rival, *first)) {
      runtime::swap_elements(first, rival);
    } else {
      continue;
    }
    runtime::sift_down(first, size, parent, is_less);
  }
  if (first != nth) runtime::swap_elements(first, nth);
}

// Takes the cost of one partition from a quicksort's budget, or returns false if it is used up and
// the heap must take over. The budget starts at n and loses a quarter each time, so no element goes
// through more than 2.4 log2(n) partitions.
template <class Count>
FOLDSORT_DETAIL_NO_FRAME constexpr bool spend_partition(Count& budget) {
  // The two tests agree. RISC-V would hold the 4 in a register, which every frame must then save.
  if (FOLDSORT_DETAIL_SMALL_CORE ? budget >> 2 == 0 : budget < 4) return false;
  budget -= budget >> 2;
  return true;
}

} // namespace foldsort::detail::runtime
