// The stable order of some rows at run time, for the sorted copies, the checks and the tables. It
// is one small merge sort of row numbers, since the kernels of the in-place sorts would take longer
// to compile than a small table takes to sort.
#pragma once

#include <foldsort/core/detail/conceal.hpp>

#include <cstddef>

namespace foldsort::detail::runtime {

// `which ? a : b`, where `which` is 1 or 0, with no branch to mispredict.
template <class Number>
constexpr Number pick(std::size_t which, Number a, Number b) {
  return static_cast<Number>(b ^ ((a ^ b) & (0 - which)));
}

// Merges the two sorted halves of `from` into `to`, from both ends at once. In size / 2 steps
// neither end can leave the array. Returns false if an inconsistent comparator made both ends take
// the same number.
template <class Number, class Rows, class Before>
constexpr bool merge_halves(const Number* from, Number* to, std::size_t size, Rows rows,
                            Before& before) {
  const Number *left = from, *right = from + size / 2, *left_end = right, *right_end = from + size;
  for (Number* back = to + size; back - to > 1;) {
    std::size_t right_first = before(rows[*right], rows[*left]) ? 1 : 0;
    detail::conceal(right_first);
    *to++ = runtime::pick(right_first, *right, *left);
    right += right_first;
    left += 1 - right_first;

    std::size_t left_last = before(rows[right_end[-1]], rows[left_end[-1]]) ? 1 : 0;
    detail::conceal(left_last);
    *--back = runtime::pick(left_last, left_end[-1], right_end[-1]);
    left_end -= left_last;
    right_end -= 1 - left_last;
  }
  if (left > left_end || right > right_end) return false;
  if (size % 2 != 0) *to = *(left != left_end ? left : right);
  return true;
}

// Sorts `numbers` stably by their rows. `spare` starts as a copy of them, and the two arrays change
// roles at each level, so nothing is copied back. At most log2(size) calls are open.
// Precondition: size >= 2.
template <class Number, class Rows, class Before>
constexpr void merge_sort_numbers(Number* numbers, Number* spare, std::size_t size, Rows rows,
                                  Before& before) {
  // In a shorter merge, to ask whether the halves are in order would often mispredict.
  constexpr std::size_t shortest_to_ask = 16;
  const std::size_t half = size / 2;
  if (size == 2) {
    std::size_t falls = before(rows[spare[1]], rows[spare[0]]) ? 1 : 0;
    detail::conceal(falls);
    numbers[0] = spare[falls];
    numbers[1] = spare[1 - falls];
    return;
  }
  // NOLINTBEGIN(readability-suspicious-call-argument): they do change roles.
  if (half > 1) runtime::merge_sort_numbers(spare, numbers, half, rows, before);
  runtime::merge_sort_numbers(spare + half, numbers + half, size - half, rows, before);
  // NOLINTEND(readability-suspicious-call-argument)
  const bool in_order =
      size >= shortest_to_ask && !before(rows[spare[half]], rows[spare[half - 1]]);
  if (in_order || !runtime::merge_halves(spare, numbers, size, rows, before))
    for (std::size_t i = 0; i != size; ++i) numbers[i] = spare[i];
}

// Fills `numbers` with those of the rows, in stable order. Rows that are in order already cost one
// comparison each.
template <class Number, class Rows, class Before>
constexpr void number_in_order(Number* numbers, Number* spare, std::size_t size, Rows rows,
                               Before& before) {
  for (std::size_t i = 0; i != size; ++i) numbers[i] = spare[i] = static_cast<Number>(i);
  std::size_t risen = 1;
  while (risen < size && !before(rows[risen], rows[risen - 1])) ++risen;
  if (risen < size) runtime::merge_sort_numbers(numbers, spare, size, rows, before);
}

} // namespace foldsort::detail::runtime
