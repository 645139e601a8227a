// How the kernels move elements.
//
// One rule makes them safe against a comparator that throws: it is called only while every element
// is in the range. So there is nothing to undo, and no need for exception support. The rule is
// waived for a `number_order`, which cannot throw, and for `merge_by_moving`, which serves
// `stable_sort_with` and has a destructor put the elements back.
//
// Every kernel is `constexpr`, even one that constant evaluation never reaches. Only then can it
// take a `std::meta::info` or a `consteval` order, and only then does nvcc keep it in device code.
#pragma once

#include <foldsort/core/detail/conceal.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/plain.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::runtime {

template <class It>
using value_t = std::iter_value_t<It>;
template <class It>
using count_t = std::iter_difference_t<It>;

template <class It>
concept plain_elements =
    std::is_same_v<std::iter_reference_t<It>, value_t<It>&> && is_plain<value_t<It>>;

// Elements so small that a needless copy of one costs less than a mispredicted branch.
template <class It>
concept cheap_elements = plain_elements<It> && sizeof(value_t<It>) <= 32;

// Elements too large for a frame of a recursion to hold one.
template <class It>
concept bulky_elements = sizeof(value_t<It>) > 64;

// Elements that lie side by side in memory, and that memcpy may move.
template <class It>
concept raw_bytes =
    std::is_pointer_v<It> && plain_elements<It> && std::is_trivially_copyable_v<value_t<It>>;

// `it += Step`, with a pointer then concealed. Otherwise GCC would keep a second pointer in step
// with it, or turn the loop into a memmove, which a small C library does byte by byte.
template <int Step, class It>
FOLDSORT_DETAIL_NO_FRAME constexpr It& advance(It& it) {
  it += Step;
  if constexpr (std::is_pointer_v<It>) detail::conceal(it);
  return it;
}

// Swaps [a, a + count) with [b, b + count), which do not overlap.
template <class It>
FOLDSORT_DETAIL_OWN_FRAME constexpr void swap_blocks(It a, It b, count_t<It> count) {
  // All three updates go in the `for` clause, since Clang's constant evaluator would charge for
  // each statement.
  for (; count != 0; --count, (void)++a, (void)++b) std::ranges::iter_swap(a, b);
}

#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcpy)
// Swaps whole pieces of Size bytes from `done` on, and returns how far that got.
template <std::size_t Size>
constexpr std::size_t swap_pieces(void* a, void* b, std::size_t done, std::size_t bytes) {
  for (unsigned char p[Size], q[Size]; bytes - done >= Size; done += Size) {
    void* const x = static_cast<unsigned char*>(a) + done;
    void* const y = static_cast<unsigned char*>(b) + done;
    __builtin_memcpy(p, x, Size);
    __builtin_memcpy(q, y, Size);
    __builtin_memcpy(x, q, Size);
    __builtin_memcpy(y, p, Size);
  }
  return done;
}
#endif

// `swap_blocks` by pieces that fit vector registers. At -O2 GCC would not vectorise the plain loop.
template <class It>
constexpr void swap_blocks_wide(It a, It b, count_t<It> count) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcpy)
  if constexpr (raw_bytes<It>) {
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
      constexpr std::size_t narrow = sizeof(value_t<It>) % 4 == 0 ? 4 : 1;
      const std::size_t bytes = static_cast<std::size_t>(count) * sizeof(value_t<It>);
      void* const x = static_cast<void*>(a);
      void* const y = static_cast<void*>(b);
      runtime::swap_pieces<narrow>(x, y, runtime::swap_pieces<16>(x, y, 0, bytes), bytes);
      return;
    }
  }
#endif
  runtime::swap_blocks(a, b, count);
}

// Precondition: a != b.
template <class It>
constexpr void swap_elements(It a, It b) {
  if constexpr (bulky_elements<It>) {
    runtime::swap_blocks_wide(a, b, 1);
  } else {
    std::ranges::iter_swap(a, b);
  }
}

template <class It>
constexpr void reverse(It first, It last) {
  for (; last - first > 1; ++first) runtime::swap_elements(first, --last);
}

// Moves *from back to `to`, and the elements between them up by one. Precondition: to < from.
template <class It>
FOLDSORT_DETAIL_OWN_FRAME constexpr void move_back_to(It to, It from) {
  value_t<It> held(std::ranges::iter_move(from));
  for (; from != to; --from) *from = std::ranges::iter_move(from - 1);
  *to = std::move(held);
}

enum class copy_direction { ascending, descending };

// Copies `count` plain elements. The two blocks may overlap, if Direction is `ascending` for a copy
// to lower places and `descending` for one to higher places.
template <copy_direction Direction = copy_direction::ascending, class From, class To>
constexpr void copy_block(From from, To to, std::ptrdiff_t count) {
  if constexpr (has_memmove && raw_bytes<From> && raw_bytes<To>) {
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
      return detail::move_bytes(from, to, static_cast<std::size_t>(count));
  }
  for (std::ptrdiff_t done = 0; done != count; ++done) {
    const std::ptrdiff_t i = Direction == copy_direction::ascending ? done : count - 1 - done;
    to[static_cast<count_t<To>>(i)] = from[static_cast<count_t<From>>(i)];
  }
}

} // namespace foldsort::detail::runtime
