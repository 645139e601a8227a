// Do two tables hold the same rows, in whatever order?
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/alike.hpp>
#include <foldsort/check/detail/by_equality.hpp>
#include <foldsort/check/detail/matching.hpp>
#include <foldsort/check/detail/report.hpp>
#include <foldsort/check/detail/surplus.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp> // IWYU pragma: export
#include <foldsort/core/finding.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

template <class First, class Second, class Comp, class Proj>
constexpr finding match_by_sorting(const First& first, const Second& second, Comp& comp,
                                   Proj& proj) {
  return detail::walk_in_order<scrutiny::sorted>(first, comp, proj, [&](auto a) {
    return detail::walk_in_order<scrutiny::none>(
        second, comp, proj, [&](auto b) { return detail::match_one_to_one(a, b, comp); });
  });
}

// Tables that are alike from top to bottom, as they often are, need no sort.
template <class First, class Second, class Comp, class Proj>
constexpr finding match_at_run_time(const First& first, const Second& second, Comp& comp,
                                    Proj& proj) {
  const std::size_t size = detail::size_of(first);
  const finding flaw = detail::spot_check<scrutiny::unsorted>(as_written{}, size,
                                                              detail::rows_of(first), comp, proj);
  if (is_fault(flaw)) return flaw;
  const std::size_t alike = detail::rows_alike(first, second, comp, proj);
  if (alike == size && alike == detail::size_of(second)) return {};
  if constexpr (any_table<First> && any_table<Second>) {
    return detail::match_by_sorting(first, second, comp, proj);
  } else {
    return detail::match_at_any_length(first, second, alike, comp, proj);
  }
}

struct diagnose_permutation_fn {
  /// Finds a row of either table whose key the other lacks, or has fewer times.
  template <class First, class Second, class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr finding operator()(const First& first, const Second& second,
                                             Comp comp = {}, Proj proj = {}) const {
    if constexpr (has_only_equality<First, Comp, Proj> && has_only_equality<Second, Comp, Proj>) {
      return detail::match_by_equality(first, second, proj);
    } else if constexpr (!detail::accepts<First, Comp, Proj>() ||
                         !detail::accepts<Second, Comp, Proj>()) {
      return {};
    } else if constexpr (!std::is_invocable_v<Comp&, const key_t<Proj, row_t<First>>&,
                                              const key_t<Proj, row_t<Second>>&>) {
      static_assert(sizeof(First) == 0,
                    "foldsort: the keys of the two tables cannot be compared with each other");
      return {};
    } else {
      return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
                 ? detail::match_by_sorting(first, second, comp, proj)
                 : detail::match_at_run_time(first, second, comp, proj);
    }
  }
};

struct check_permutation_fn {
  /// True if the two tables have the same keys, as many times each. If not, it is a compile error,
  /// or false at run time. Leave `of_first` and `of_second` out.
  template <class First, class Second, class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr bool operator()(const First& first, const Second& second, Comp comp = {},
                                          Proj proj = {}, report_for<First, Proj>&& of_first = {},
                                          report_for<Second, Proj>&& of_second = {}) const {
    if constexpr (readable_table<First> && readable_table<Second>) {
      // At run time no row is shown, so none need be found.
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() &&
          detail::size_of(first) != detail::size_of(second))
        return false;
    }
    const finding found = diagnose_permutation_fn{}(first, second, comp, proj);
    if constexpr (requires {
                    typename key_t<Proj, row_t<First>>;
                    typename key_t<Proj, row_t<Second>>;
                  }) {
      return found.kind == fault::only_in_second
                 ? of_second.template note<Comp>(found, detail::rows_of(second), proj)
                 : of_first.template note<Comp>(found, detail::rows_of(first), proj);
    } else {
      return true;
    }
  }
};

} // namespace detail

/// `diagnose_permutation(first, second, comp, proj)`: a `finding` of a row of either table whose
/// key the other lacks, or has fewer times. It converts to true if there is none. O(n log n); but
/// O(n^2) for keys that have `==` and no order, and at run time if the type of a table does not
/// bound its length.
inline constexpr detail::diagnose_permutation_fn diagnose_permutation{};

/// `check_permutation(first, second, comp, proj)`: true if the two tables have the same keys, as
/// many times each. If not, it is a compile error that shows a key and its row, or false at run
/// time. O(n log n); but O(n^2) for keys that have `==` and no order, and at run time if the type
/// of a table does not bound its length.
inline constexpr detail::check_permutation_fn check_permutation{};

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
