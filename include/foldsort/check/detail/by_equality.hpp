// `check_permutation` for keys that have `==` and no order.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/core/order.hpp>

#include <concepts>
#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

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
  std::size_t alike = 0; // The rows at the top that pair off where they stand.
  while (alike != a_size && alike != b_size &&
         detail::invoke(proj, a[alike]) == detail::invoke(proj, b[alike]))
    ++alike;

  if constexpr (capacity_v<Second> == unbounded) {
    const std::size_t a_rest = a_size - alike, b_rest = b_size - alike;
    const std::size_t i = detail::first_surplus(a + alike, a_rest, b + alike, b_rest, proj);
    if (i != a_rest) return {fault::only_in_first, alike + i};
    if (a_size == b_size) return {};
    return {fault::only_in_second,
            alike + detail::first_surplus(b + alike, b_rest, a + alike, a_rest, proj)};
  } else {
    bool taken[capacity_v<Second> + 1]{};
    for (std::size_t i = alike; i != a_size; ++i) {
      std::size_t j = alike;
      while (j != b_size && (taken[j] || detail::invoke(proj, a[i]) != detail::invoke(proj, b[j])))
        ++j;
      if (j == b_size) return {fault::only_in_first, i};
      taken[j] = true;
    }
    for (std::size_t j = alike; j != b_size; ++j)
      if (!taken[j]) return {fault::only_in_second, j};
    return {};
  }
}

template <class Table, class Comp, class Proj>
concept has_only_equality =
    std::is_same_v<Comp, less_fn> && !order_for<Comp, key_t<Proj, row_t<Table>>> &&
    std::equality_comparable<key_t<Proj, row_t<Table>>>;

} // namespace foldsort::detail
