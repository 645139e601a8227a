// The kernels behind `sorted`, for the in-place sorts in constant evaluation.
#pragma once

#include <foldsort/core/detail/judging/judge.hpp> // IWYU pragma: export
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/sort/constant/permutation.hpp>
#include <foldsort/sort/constant/permute.hpp>
#include <foldsort/sort/constant/stable_permutation.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

// Only for constant evaluation: its memory comes from `new`.
template <class Iterator, class Comp, class Proj>
constexpr void stable_sort(Iterator first, std::size_t size, Comp& comp, Proj& proj) {
  if (size < 2) return;
  permutation<unbounded> perm(size);
  const std::conditional_t<std::is_pointer_v<Iterator>, Iterator, indexed<Iterator>> rows{first};
  constant::stable_permutation(perm, rows, comp, proj);
  detail::require_order<scrutiny::sorted>(perm, size, rows, comp, proj);
  detail::permute(first, perm.at, size);
}

} // namespace foldsort::detail::constant
