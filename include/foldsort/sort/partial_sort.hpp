// Sorts the least elements of a range into its front.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/sort/runtime/selection.hpp>
#include <foldsort/sort/runtime/unstable.hpp>

namespace foldsort {
namespace detail {

template <path Path>
using partial_sort_fn = selection_algorithm<runtime::partial_sort_kernels<Path>>;

} // namespace detail

inline namespace FOLDSORT_DETAIL_PATH {

/// `partial_sort(range, middle, comp, proj)` or `(first, middle, last, comp, proj)`: as
/// `std::ranges::partial_sort`, with the guarantees of `sort`. `middle` is checked.
inline constexpr detail::partial_sort_fn<detail::path::FOLDSORT_DETAIL_PATH> partial_sort{};

} // namespace FOLDSORT_DETAIL_PATH
} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
