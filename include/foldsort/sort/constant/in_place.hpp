// The kernels behind `sorted`, for the in-place sorts in constant evaluation.
#pragma once

#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/sort/constant/ordering.hpp>
#include <foldsort/sort/constant/stable_order.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

// Moves row order[i] to i, a cycle at a time, marking each row that is home.
template <class Iterator>
constexpr void permute(Iterator first, std::size_t size, ordering<unbounded>& order) {
  const indexed<Iterator> rows{first};
  for (std::size_t start = 0; start != size; ++start)
    if (order.at[start] != start) {
      std::iter_value_t<Iterator> held(std::ranges::iter_move(rows.at(start)));
      auto hole = static_cast<position<unbounded>>(start);
      auto from = hole;
      if constexpr (std::is_pointer_v<Iterator>) {
        for (; from = order.at[hole], order.at[hole] = hole, from != start; hole = from)
          first[hole] = static_cast<std::iter_rvalue_reference_t<Iterator>>(first[from]);
      } else {
        for (; from = order.at[hole], order.at[hole] = hole, from != start; hole = from)
          rows[hole] = std::ranges::iter_move(rows.at(from));
      }
      rows[hole] = static_cast<std::iter_value_t<Iterator>&&>(held);
    }
}

// Only for constant evaluation: its memory comes from `new`.
template <class Iterator, class Comp, class Proj>
constexpr void stable_sort(Iterator first, std::size_t size, Comp& comp, Proj& proj) {
  if (size < 2) return;
  ordering<unbounded> order(size);
  const std::conditional_t<std::is_pointer_v<Iterator>, Iterator, indexed<Iterator>> rows{first};
  constant::stable_order(order, rows, comp, proj);
  detail::require_order<scrutiny::sorted>(order, size, rows, comp, proj);
  constant::permute(first, size, order);
}

} // namespace foldsort::detail::constant
