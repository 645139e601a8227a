// The kernels behind `sorted`, for the in-place sorts in constant evaluation.
#pragma once

#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/sort/constant/merge.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/sort/constant/stable_order.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

// Any iterator, indexed as the kernels index a pointer.
template <class Iterator>
struct indexed {
  constexpr decltype(auto) operator[](std::size_t i) const { return *at(i); }
  [[nodiscard]] constexpr Iterator at(std::size_t i) const {
    return first + static_cast<std::iter_difference_t<Iterator>>(i);
  }
  Iterator first;
};

// Moves row order[i] to i, a cycle at a time, marking each row that is home.
template <class Iterator>
constexpr void permute(Iterator first, std::size_t size, permutation<unbounded>& order) {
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
  permutation<unbounded> order(size);
  constant::start_in_order<unbounded>(order, size);
  if constexpr (std::is_pointer_v<Iterator>) {
    constant::refine<unbounded>(order, size, first, comp, proj);
  } else {
    // No shortcuts: a key may be a proxy, which must not be kept.
    auto&& before = detail::row_order(comp, proj);
    constant::merge_sort<unbounded>(order, size, indexed<Iterator>{first}, before);
  }
  constant::permute(first, size, order);
}

} // namespace foldsort::detail::constant
