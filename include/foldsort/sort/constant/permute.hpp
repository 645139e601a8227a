// Moves rows to the places that a permutation gives them.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/table.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// Moves row `numbers[i]` to place i, for every i. Each cycle lifts one row out, and fills the hole
// with the row that belongs there, until the lifted row does. `numbers[i]` becomes i once that
// place is filled.
template <class It, class Numbers>
FOLDSORT_DETAIL_OWN_FRAME constexpr void permute(It first, Numbers& numbers, std::size_t size) {
  using Number = std::remove_cvref_t<decltype(numbers[0])>;
  const indexed<It> rows{first};
  for (std::size_t start = 0; start != size; ++start)
    if (numbers[start] != start) {
      std::iter_value_t<It> lifted(std::ranges::iter_move(rows.at(start)));
      auto hole = static_cast<Number>(start), from = hole;
      if constexpr (std::is_pointer_v<It>) { // The evaluator would charge for `iter_move`.
        for (; from = numbers[hole], numbers[hole] = hole, from != start; hole = from)
          first[hole] = static_cast<std::iter_rvalue_reference_t<It>>(first[from]);
      } else {
        for (; from = numbers[hole], numbers[hole] = hole, from != start; hole = from)
          rows[hole] = std::ranges::iter_move(rows.at(from));
      }
      rows[hole] = static_cast<std::iter_value_t<It>&&>(lifted);
    }
}

} // namespace foldsort::detail
