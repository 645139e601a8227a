// Finds the parts of an input that are sorted already.
#pragma once

#include <foldsort/sort/runtime/shared/elements.hpp>

namespace foldsort::detail::runtime {

// Whether elements that tie must stay in the sequence that they came in.
enum class stability { unstable, stable };

// The end of the sorted run that starts at `first`. Precondition: first != last.
template <class It, class Less>
constexpr It end_of_rise(It first, It last, Less is_less) {
  for (++first; first != last && !is_less(*first, first[-1]);) ++first;
  return first;
}

// Sorts a range that never rises, by reversing it. To be stable, it reverses each group of ties
// back.
template <stability Stability, class It, class Less>
constexpr void reverse_run(It first, It last, Less is_less) {
  runtime::reverse(first, last);
  if constexpr (Stability == stability::stable) {
    for (It run = first, next = first; run != last; run = next) {
      next = run + 1;
      while (next != last && !is_less(next[-1], *next)) ++next;
      runtime::reverse(run, next);
    }
  }
}

// A run that never falls, or else one that never rises.
template <class It>
struct monotonic_run {
  It end;
  bool falls;
};

// The longest such run that starts at `first`. Precondition: first != last.
template <class It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr monotonic_run<It> monotonic_run_from(It first, It last,
                                                                        Less is_less) {
  It next = runtime::end_of_rise(first, last, is_less);
  if (next == last || is_less(*first, next[-1])) return {next, false};
  while (next != last && !is_less(next[-1], *next)) ++next;
  return {next, true};
}

// Sorts a range that only rises or only falls, in linear time, and says whether it was one.
template <stability Stability, class It, class Less>
constexpr bool sort_if_monotonic(It first, It last, Less is_less) {
  if (last - first < 2) return true;
  const monotonic_run<It> run = runtime::monotonic_run_from(first, last, is_less);
  if (run.end != last) return false;
  if (run.falls) runtime::reverse_run<Stability>(first, last, is_less);
  return true;
}

// Whether evenly spaced samples fail to rise at most twice. For a shuffled range of distinct
// keys the chance is two in a million. Precondition: there are at least 16 elements.
template <class It, class Less>
constexpr bool looks_nearly_sorted(It first, It last, Less is_less) {
  constexpr int samples = 16;
  const count_t<It> stride = (last - first) / samples;
  int non_rises = 0;
  // `first` moves in the header, since Clang's constant evaluator would charge for a statement.
  for (int i = 1; i != samples; ++i, (void)(first += stride))
    non_rises += is_less(*first, first[stride]) ? 0 : 1;
  return non_rises <= 2;
}

// Gathers a sorted subsequence at the front and returns its end. Each element that breaks the order
// is left behind with the one before it, since either may be at fault; that leaves at most twice as
// many as need be (Levcopoulos and Petersson's Splitsort). [first, next) is sorted already.
template <cheap_elements It, class Less>
constexpr It gather_sorted(It first, It next, It last, Less is_less) {
  It kept = next;
  for (; next != last; ++next) {
    if (kept != first && is_less(*next, kept[-1])) {
      --kept;
    } else {
      const value_t<It> element(*next);
      const value_t<It> stray(*kept);
      *next = stray;
      *kept++ = element;
    }
  }
  return kept;
}

} // namespace foldsort::detail::runtime
