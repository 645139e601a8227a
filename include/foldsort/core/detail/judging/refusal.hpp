// Stops a constant evaluation, with words that say what to write instead.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/finding.hpp>

#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_printf) && !defined(__clang__) && !defined(__NVCC__)
#define FOLDSORT_DETAIL_STOPS_AT_PRINTF 1
#else
#define FOLDSORT_DETAIL_STOPS_AT_PRINTF 0
#endif

namespace foldsort::detail {

// It is not constexpr, so a call of it ends a constant evaluation with an error.
inline void check_failed() {}

// Ends a constant evaluation so that Clang prints `words` and `values` on one line, as the
// arguments of a call in progress. GCC prints arguments only for a builtin that it cannot evaluate,
// so there callers use `__builtin_printf` instead. No run-time code reaches either.
template <class... Values>
constexpr void stop(const char* words, Values... /*values*/) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_trap)
  if (words != nullptr) __builtin_trap();
#else
  if (words != nullptr) check_failed();
#endif
}

// In constant evaluation, a compile error that shows `words`, unless they are null.
constexpr void refuse(const char* words) {
  if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || words == nullptr) return;
#if FOLDSORT_DETAIL_STOPS_AT_PRINTF
  __builtin_printf("%s", words);
#else
  check_failed();
#endif
}

constexpr const char* words_for(fault kind, bool may_be_three_way) {
  switch (kind) {
  case fault::none:
    return nullptr;
  case fault::out_of_order:
    return "foldsort: not sorted: these rows (from zero) are out of order:";
  case fault::repeated_key:
    return "foldsort: not unique: these rows (from zero) have a repeated key:";
  case fault::not_irreflexive:
    return "foldsort: the order is not irreflexive: a < a, as with <=. Compare with < instead, or "
           "mend this row:";
  case fault::not_asymmetric:
    return may_be_three_way
               ? "foldsort: the comparator is three-way, like a - b or strcmp. Return a < b, or "
                 "compare(a, b) < 0, instead."
               : "foldsort: the order is not asymmetric: a < b and b < a. For several keys, use "
                 "the projection by(first, second).";
  case fault::not_transitive:
    return "foldsort: the order is not transitive: a < b and b < c but not a < c. For several "
           "keys, use the projection by(first, second).";
  case fault::equivalence_not_transitive:
    return "foldsort: equivalence is not transitive: b ties with a and with c, but a and c do not "
           "tie. Allow no tolerance, order NaN with foldsort::less, and for intervals use "
           "interval_index_v.";
  case fault::only_in_first:
    return "foldsort: not a permutation: the second table lacks this row (from zero) of the first:";
  case fault::only_in_second:
    return "foldsort: not a permutation: the first table lacks this row (from zero) of the second:";
  case fault::not_satisfied:
    return "foldsort: not satisfied: the predicate is false for this row (from zero):";
  }
  return nullptr;
}

} // namespace foldsort::detail
