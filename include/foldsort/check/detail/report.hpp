// Turns a finding into a compile error.
#pragma once

#include <foldsort/check/finding.hpp>
#include <foldsort/core/detail/config.hpp>

#include <type_traits>

namespace foldsort::detail {

inline void check_failed() {}

// Stops constant evaluation with the words and the rows in one message. Clang lists the arguments
// of each call in progress, by value. GCC shows values only for a builtin that it cannot evaluate,
// so it gets one that takes any arguments. No run-time code reaches this function.
template <class... Rows>
constexpr void report([[maybe_unused]] const char* words, [[maybe_unused]] Rows... rows) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_printf) && !defined(__clang__)
  if (words != nullptr) __builtin_printf(words, rows...);
#else
  if (words != nullptr) check_failed();
#endif
}

constexpr void report(const finding& found) {
  const auto [kind, a, b, c] = found;
  switch (kind) {
  case fault::none:
    return;
  case fault::out_of_order:
    return report("foldsort: not sorted: these rows (from zero) are out of order:", b, a);
  case fault::repeated_key:
    return report("foldsort: not unique: these rows (from zero) have a repeated key:", b, a);
  case fault::not_irreflexive:
    return report("foldsort: the order is not irreflexive: a < a, for this row (from zero):", a);
  case fault::not_asymmetric:
    return report(
        "foldsort: the order is not asymmetric: a < b and b < a, for these rows (from zero):", a,
        b);
  case fault::not_transitive:
    return report("foldsort: the order is not transitive: a < b and b < c but not a < c, for these "
                  "rows (from zero):",
                  a, b, c);
  case fault::equivalence_not_transitive:
    return report("foldsort: equivalence is not transitive: b ties with a and with c, but a and c "
                  "do not tie, for these rows (from zero):",
                  a, b, c);
  case fault::only_in_first:
    return report(
        "foldsort: not a permutation: the second table lacks this row (from zero) of the first:",
        a);
  case fault::only_in_second:
    return report(
        "foldsort: not a permutation: the first table lacks this row (from zero) of the second:",
        a);
  }
}

// True; or a compile error; or, at run time, false.
constexpr bool enforce(const finding& found) {
  if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) report(found);
  return found.kind == fault::none;
}

// The loud twin of an algorithm that returns a finding.
template <class Diagnosis>
struct enforced {
  template <class... Arguments>
  static constexpr bool apply(Arguments&... arguments) {
    return enforce(Diagnosis::apply(arguments...));
  }
};

} // namespace foldsort::detail
