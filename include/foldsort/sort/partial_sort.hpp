// Sorts the least elements of a range into its front.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/sort/runtime/selection.hpp> // IWYU pragma: export
#include <foldsort/sort/runtime/unstable.hpp>

namespace foldsort {
namespace detail {

template <path Path>
using partial_sort_fn = selection_algorithm<runtime::partial_sort_kernels<Path>>;

} // namespace detail

inline namespace FOLDSORT_DETAIL_PATH {

/// `partial_sort(range, middle, comp, proj)` or `(first, middle, last, comp, proj)`: puts the least
/// elements in order before `middle`, leaves the rest in any order, and returns the end. A `middle`
/// outside the range is a compile error, or at run time goes to the failure handler. O(n log n) on
/// every input, with no heap and a bounded stack.
inline constexpr detail::partial_sort_fn<detail::path::FOLDSORT_DETAIL_PATH> partial_sort{};

} // namespace FOLDSORT_DETAIL_PATH
} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
