// How far two tables have the same keys, row for row.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/row_order.hpp>

#include <bit>
#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// A quick test that two keys are the very same. They may tie though it fails.
template <class Comp, class A, class B>
constexpr bool are_identical([[maybe_unused]] const A& a, [[maybe_unused]] const B& b) {
  if constexpr (std::is_same_v<A, B> && ordered_as_number<Comp, A> && ieee_float<A>) {
    return std::bit_cast<bits_t<A>>(a) == std::bit_cast<bits_t<A>>(b);
  } else if constexpr (std::is_same_v<A, B> && ordered_as_text<Comp, A> && standard_string<A>) {
    return a == b;
  } else {
    return false;
  }
}

// How many rows at the top of the two tables have the same keys, row for row.
template <class First, class Second, class Comp, class Proj>
constexpr std::size_t rows_alike(const First& first, const Second& second, Comp& comp, Proj& proj) {
  const auto a = detail::rows_of(first);
  const auto b = detail::rows_of(second);
  const std::size_t a_size = detail::size_of(first), b_size = detail::size_of(second);
  const std::size_t size = a_size < b_size ? a_size : b_size;
  auto&& before = detail::row_order(a, comp, proj);
  std::size_t row = 0;
  while (row != size &&
         (detail::are_identical<Comp>(detail::invoke(proj, a[row]), detail::invoke(proj, b[row])) ||
          !(before(a[row], b[row]) || before(b[row], a[row]))))
    ++row;
  return row;
}

} // namespace foldsort::detail
