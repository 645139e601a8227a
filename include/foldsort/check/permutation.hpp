// Do two tables hold the same rows, in whatever order?
#pragma once

#include <foldsort/check/detail/report.hpp>
#include <foldsort/check/finding.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/sort/constant/stable_order.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

template <class First, class Second, class Comp, class Proj>
constexpr finding match_in_order(const First& first, const Second& second, Comp& comp, Proj& proj) {
  const auto* const a = detail::rows_of(first);
  const auto* const b = detail::rows_of(second);
  const std::size_t a_size = detail::size_of(first);
  const std::size_t b_size = detail::size_of(second);
  constant::permutation<capacity_v<First>> a_order(a_size);
  constant::permutation<capacity_v<Second>> b_order(b_size);
  constant::stable_order<capacity_v<First>>(a_order, a_size, a, comp, proj);
  constant::stable_order<capacity_v<Second>>(b_order, b_size, b, comp, proj);

  auto&& before = detail::row_order(comp, proj);
  std::size_t i = 0;
  for (; i != a_size; ++i)
    if (i == b_size || before(a[a_order.at[i]], b[b_order.at[i]]))
      return {fault::only_in_first, a_order.at[i]};
    else if (before(b[b_order.at[i]], a[a_order.at[i]]))
      break;
  return i == b_size ? finding{} : finding{fault::only_in_second, b_order.at[i]};
}

template <class First, class Second, class Proj>
constexpr finding match_by_equality(const First& first, const Second& second, Proj& proj) {
  const auto* const a = detail::rows_of(first);
  const auto* const b = detail::rows_of(second);
  const std::size_t b_size = detail::size_of(second);
  std::array<bool, capacity_v<Second> + 1> flags{};
  bool* const taken = flags.data();

  for (std::size_t i = 0; i != detail::size_of(first); ++i) {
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

template <class Table, class Comp, class Proj>
concept has_only_equality =
    std::is_same_v<Comp, less_fn> && !order_for<Comp, key_t<Proj, row_t<Table>>> &&
    std::equality_comparable<key_t<Proj, row_t<Table>>>;

struct diagnose_permutation_fn {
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
      return detail::match_in_order(first, second, comp, proj);
    }
  }
};

struct check_permutation_fn {
  template <class First, class Second, class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr bool operator()(const First& first, const Second& second, Comp comp = {},
                                          Proj proj = {}) const {
    return enforce(diagnose_permutation_fn{}(first, second, comp, proj));
  }
};

} // namespace detail

/// `diagnose_permutation(first, second, comp, proj)`: a row of either table whose key the other
/// lacks, or has fewer times. O(n log n); or O(n²), for keys that have `==` and no order.
inline constexpr detail::diagnose_permutation_fn diagnose_permutation{};

/// True, or a compile error that names the table and the row; at run time, true or false.
inline constexpr detail::check_permutation_fn check_permutation{};

} // namespace foldsort
