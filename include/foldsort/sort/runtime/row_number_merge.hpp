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

// Goes through the rows from first to last, and remembers the latest *run*: a stretch of them that
// never falls, or never rises. A part that lies inside a run needs no merging.
template <class Number, class Rows, class Before>
struct row_number_merge {
  // Sets numbers[first] to numbers[last - 1] to those same numbers, in the stable order of their
  // rows. Both arrays start as 0, 1, 2, ... They change roles at each level, so nothing is copied
  // back. At most log2(size) calls are open. Precondition: there are at least two rows.
  constexpr void sort(Number* numbers, Number* spare, std::size_t first, std::size_t last) {
    constexpr std::size_t shortest_run = 16; // To look for shorter ones would often mispredict.
    if (last - first == 2) {
      std::size_t falls = before(rows[first + 1], rows[first]) ? 1 : 0;
      detail::conceal(falls);
      numbers[first] = static_cast<Number>(first + falls);
      numbers[first + 1] = static_cast<Number>(first + 1 - falls);
      return;
    }
    if (last - first >= shortest_run && first >= run_end) find_run(first);
    if (last <= run_end) {
      if (run_falls) reverse(numbers, first, last);
      return;
    }
    const std::size_t middle = first + (last - first) / 2;
    // NOLINTBEGIN(readability-suspicious-call-argument): they do change roles.
    if (middle - first > 1) sort(spare, numbers, first, middle);
    sort(spare, numbers, middle, last);
    // NOLINTEND(readability-suspicious-call-argument)
    if (!runtime::merge_halves(spare + first, numbers + first, last - first, rows, before))
      for (std::size_t i = first; i != last; ++i) numbers[i] = spare[i];
  }

  constexpr void find_run(std::size_t first) {
    std::size_t next = first + 1;
    while (next != size && !before(rows[next], rows[next - 1])) ++next;
    run_falls = next != size && !before(rows[first], rows[next - 1]); // All so far are tied.
    while (run_falls && next != size && !before(rows[next - 1], rows[next])) ++next;
    run_end = next;
  }

  // Takes the groups of ties from last to first, each in its own order.
  constexpr void reverse(Number* numbers, std::size_t first, std::size_t last) const {
    Number* out = numbers + first;
    for (std::size_t group = last; last != first; last = group) {
      for (--group; group != first && !before(rows[group], rows[group - 1]);) --group;
      for (std::size_t row = group; row != last; ++row) *out++ = static_cast<Number>(row);
    }
  }

  Rows rows;
  Before& before;
  std::size_t size;
  std::size_t run_end = 0;
  bool run_falls = false;
};

// Fills `numbers` with those of the rows, in stable order.
template <class Number, class Rows, class Before>
constexpr void number_in_order(Number* numbers, Number* spare, std::size_t size, Rows rows,
                               Before& before) {
  for (std::size_t i = 0; i != size; ++i) numbers[i] = spare[i] = static_cast<Number>(i);
  if (size > 1)
    row_number_merge<Number, Rows, Before>{rows, before, size}.sort(numbers, spare, 0, size);
}

} // namespace foldsort::detail::runtime
