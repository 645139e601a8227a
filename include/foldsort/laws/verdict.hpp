// The result of a check.
#pragma once

#include <cstddef>

namespace foldsort::laws {

/// Converts to true if the law held on every case. If not, `counterexample` is a case on which it
/// failed: a smallest one if the check is exhaustive, and a shrunk one if it is sampled.
template <class Case>
struct [[nodiscard]] verdict {
  /// Whether the law held on every case that was tried.
  bool holds = true;
  /// How many cases were tried, the counterexample included.
  std::size_t cases = 0;
  /// A case on which the law failed. It means nothing if the law held.
  Case counterexample{};

  /// True if the law held.
  constexpr operator bool() const noexcept { return holds; }
};

namespace detail {

// Tries one more case, and says whether the search should go on.
template <class Case, class Property>
constexpr bool try_case(verdict<Case>& found, Property& property, const Case& sample) {
  return ++found.cases,
         property(sample) ? true : (found.counterexample = sample, found.holds = false);
}

} // namespace detail
} // namespace foldsort::laws
