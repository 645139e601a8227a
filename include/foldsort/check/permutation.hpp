// Do two tables hold the same rows, in whatever order?
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/matching.hpp>
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp> // IWYU pragma: export
#include <foldsort/core/finding.hpp>

#include <concepts>
#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

// The first row of `a` whose key occurs more often, up to that row, than in all of `b`.
template <class A, class B, class Proj>
constexpr std::size_t first_surplus(A a, std::size_t size, B b, std::size_t others, Proj& proj) {
  for (std::size_t i = 0; i != size; ++i) {
    auto&& row = a[i];
    auto&& key = detail::invoke(proj, row);
    std::size_t needed = 1;
    FOLDSORT_DETAIL_FOR(j, i, needed += key == detail::invoke(proj, a[j]) ? 1U : 0U);
    std::size_t j = 0;
    FOLDSORT_DETAIL_LOOP(needed != 0 && j != others,
                         needed -= key == detail::invoke(proj, b[j++]) ? 1U : 0U);
    if (needed != 0) return i;
  }
  return size;
}

// For keys with `==` and no order. If there is room to mark the rows of `second` that are paired
// off, it does that; otherwise it counts.
template <class First, class Second, class Proj>
constexpr finding match_by_equality(const First& first, const Second& second, Proj& proj) {
  const auto a = detail::rows_of(first);
  const auto b = detail::rows_of(second);
  const std::size_t a_size = detail::size_of(first), b_size = detail::size_of(second);
  if constexpr (capacity_v<Second> == unbounded) {
    if (const std::size_t i = detail::first_surplus(a, a_size, b, b_size, proj); i != a_size)
      return {fault::only_in_first, i};
    return a_size == b_size
               ? finding{}
               : finding{fault::only_in_second, detail::first_surplus(b, b_size, a, a_size, proj)};
  } else {
    bool taken[capacity_v<Second> + 1]{};
    for (std::size_t i = 0; i != a_size; ++i) {
      std::size_t j = 0;
      while (j != b_size && (taken[j] || detail::invoke(proj, a[i]) != detail::invoke(proj, b[j])))
        ++j;
      if (j == b_size) return {fault::only_in_first, i};
      taken[j] = true;
    }
    for (std::size_t j = 0; j != b_size; ++j)
      if (!taken[j]) return {fault::only_in_second, j};
    return {};
  }
}

template <class Table, class Comp, class Proj>
concept has_only_equality =
    std::is_same_v<Comp, less_fn> && !order_for<Comp, key_t<Proj, row_t<Table>>> &&
    std::equality_comparable<key_t<Proj, row_t<Table>>>;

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
      return detail::walk_in_order<scrutiny::sorted>(first, comp, proj, [&](auto a) {
        return detail::walk_in_order<scrutiny::none>(
            second, comp, proj, [&](auto b) { return detail::match_one_to_one(a, b, comp); });
      });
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
