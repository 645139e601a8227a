// A constant table with its order, and how much of it one evaluation can take on.
#pragma once

#include <foldsort/core/by.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/measure.hpp>
#include <foldsort/core/detail/mistakes.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/sort/constant/pieces.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::constant {

// Beyond this the compilers need more memory than we can expect a machine to have.
inline constexpr std::size_t most_rows = 1U << 20U;

// How many rows one evaluation sorts, and how many it merges or checks.
struct workload {
  std::size_t leaf;
  std::size_t piece;
};

// No evaluation can recover from running out of steps, so an order whose price we do not know gets
// small portions: about 2,000 comparisons, which leaves each 500 of Clang's steps.
inline constexpr workload unknown_price{.leaf = threshold(has_small_budget ? 32 : 256),
                                        .piece = portion(2048)};

// How many parts a projection has, if none of them runs any of the user's code; or else zero.
template <class Proj>
inline constexpr std::size_t free_parts =
    is_identity<Proj> || std::is_member_object_pointer_v<Proj> ? 1 : 0;
template <class Proj>
inline constexpr std::size_t free_parts<descending_part<Proj>> = free_parts<Proj>;
template <class Indices, class... Projs>
inline constexpr std::size_t free_parts<by_parts<Indices, Projs...>> =
    ((free_parts<Projs> != 0) && ...) ? (free_parts<Projs> + ...) : 0;

// Whether the compiler compares all of this key in a step or so for each part.
template <class Key>
constexpr bool is_quick([[maybe_unused]] const Key& key) {
  if constexpr (rankable<Key>) {
    return true;
  } else if constexpr (is_string_view<Key> || (narrow_c_string<Key> && !std::is_array_v<Key>)) {
    return can_memcmp(detail::text_of(key));
  } else if constexpr (is_our_key<Key>) {
    return [&key = key]<std::size_t... Nth>(std::index_sequence<Nth...>) {
      return (constant::is_quick(detail::part_of<Nth>(key)) && ...);
    }(std::make_index_sequence<part_count<Key>>{});
  } else {
    return false;
  }
}

template <class Comp, class Proj, class Rows>
constexpr workload workload_for(Rows rows, std::size_t size, Proj proj) {
  using Key = key_t<Proj, row_in<Rows>>;
  constexpr std::size_t count = free_parts<Proj>;
  if constexpr (count != 0 && std::is_pointer_v<Rows> && natural<Comp, Key>) {
    constexpr std::size_t piece = is_our_key<Key> ? 4096 / count : 8192;
    if (rankable<Key>) return {.leaf = portion(49152), .piece = portion(32768)};
    if (all_ranked<Key>) return {.leaf = portion(40960 / count), .piece = portion(2 * piece)};
    // The first and last rows speak for where the table keeps its text.
    if (size != 0 && constant::is_quick(detail::invoke(proj, rows[0])) &&
        constant::is_quick(detail::invoke(proj, rows[size - 1])))
      return {.leaf = portion(9000 / count), .piece = portion(piece)};
  }
  return unknown_price;
}

template <const auto& Table, auto Comp, auto Proj>
struct sort_job {
  using comp_type = std::remove_const_t<decltype(Comp)>;
  using proj_type = std::remove_const_t<decltype(Proj)>;
  using row = row_t<decltype(Table)>;
  using key = key_t<proj_type, row>;

  static constexpr const auto& table = Table;
  static constexpr comp_type comp = Comp;
  static constexpr proj_type proj = Proj;
  static constexpr auto rows = detail::rows_of(Table);
  static constexpr std::size_t size = detail::size_of(Table);
  static constexpr workload load = constant::workload_for<comp_type>(rows, size, Proj);
};

// Whether the arguments of a `_v` form fit together.
template <const auto& Table, auto Comp, auto Proj>
consteval bool accepts_job() {
  if constexpr (detail::accepts<std::remove_cvref_t<decltype(Table)>,
                                std::remove_const_t<decltype(Comp)>,
                                std::remove_const_t<decltype(Proj)>>()) {
    constexpr bool fits = detail::size_of(Table) <= most_rows;
    static_assert(fits, "foldsort: a constant table may have at most 1,048,576 rows; sort a larger "
                        "one with a generator, or in place at run time");
    return fits;
  }
  return false;
}

} // namespace foldsort::detail::constant

FOLDSORT_DETAIL_END_OWN_NAMES
