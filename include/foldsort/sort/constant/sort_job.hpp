// A constant table with its order, and how much of it one evaluation can take on.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/sort/constant/natural_order.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail::constant {

// How many rows one evaluation sorts, and how many it merges.
struct workload {
  std::size_t leaf;
  std::size_t piece;
};

// No evaluation can recover from running out of steps, so an order whose price we do not know gets
// small portions: about 2,000 comparisons, which leaves each 500 of Clang's steps.
inline constexpr workload unknown_price{.leaf = 256, .piece = 2048};

template <class Comp, class Proj, class Row>
constexpr workload workload_for(const Row* rows, std::size_t size, Proj proj) {
  using Key = key_t<Proj, Row>;
  if constexpr (!is_identity<Proj> && !std::is_member_object_pointer_v<Proj>) {
    // A leaf projects each row only once, if its keys go to a shortcut.
    if (by_radix<Comp, Key>) return {.leaf = 2048, .piece = 1024};
  } else if constexpr (by_radix<Comp, Key>) {
    return {.leaf = sizeof(Key) <= 4 && std::is_integral_v<Key> ? 65535 : 32768, .piece = 32768};
  } else if constexpr (by_text<Comp, Key> && !std::is_array_v<Key>) {
    // The first and last rows speak for where the table keeps its text.
    if (size != 0 && can_memcmp(constant::text_of(detail::invoke(proj, rows[0]))) &&
        can_memcmp(constant::text_of(detail::invoke(proj, rows[size - 1]))))
      return {.leaf = 9000, .piece = 8192};
  }
  return unknown_price;
}

template <const auto& Table, auto Comp, auto Proj>
struct sort_job {
  static constexpr auto comp = Comp;
  static constexpr auto proj = Proj;
  static constexpr const auto* rows = detail::rows_of(Table);
  static constexpr std::size_t size = detail::size_of(Table);
  static constexpr workload load = constant::workload_for<decltype(Comp)>(rows, size, Proj);
};

} // namespace foldsort::detail::constant
