// Sorts a range in place.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/sort/runtime/sorting.hpp> // IWYU pragma: export
#include <foldsort/sort/runtime/unstable.hpp>

namespace foldsort {
namespace detail {

template <path Path>
using sort_fn = sorting_algorithm<runtime::sort_kernels<Path>>;

} // namespace detail

inline namespace FOLDSORT_DETAIL_PATH {

/// `sort(range, comp, proj)` or `sort(first, last, comp, proj)`: sorts in place, as
/// `std::ranges::sort` does, and returns the end. Ties end up in any order. O(n log n) on every
/// input, with no heap and a bounded stack. Whatever `comp` and `proj` return or throw, the range
/// keeps its elements.
inline constexpr detail::sort_fn<detail::path::FOLDSORT_DETAIL_PATH> sort{};

} // namespace FOLDSORT_DETAIL_PATH
} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
