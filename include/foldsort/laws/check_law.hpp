// Turns a verdict into a compile error that shows its counterexample.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/laws/detail/law_report.hpp>
#include <foldsort/laws/verdict.hpp>

namespace foldsort::laws {
namespace detail {

struct check_law_fn {
  /// True if the law held. If not, it is a compile error that shows the counterexample, or false at
  /// run time. Leave the second argument out.
  template <class Case>
  [[nodiscard]] constexpr bool operator()(const verdict<Case>& found,
                                          law_report_on<Case>&& report = {}) const {
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && !found.holds)
      report.note(found.counterexample, found.cases);
    return found.holds;
  }
};

} // namespace detail

/// `check_law(verdict)`: true if the law held. If not, it is a compile error that shows the
/// counterexample, up to 12 elements of it; or false at run time. Write
/// `static_assert(check_law(sorts<4>(my_sort)))`.
inline constexpr detail::check_law_fn check_law{};

} // namespace foldsort::laws

FOLDSORT_DETAIL_END_OWN_NAMES
