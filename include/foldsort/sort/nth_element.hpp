// Puts one element of a range in its sorted place.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/sort/runtime/selection.hpp>
#include <foldsort/sort/runtime/unstable.hpp>

namespace foldsort {
namespace detail {

template <path Path>
using nth_element_fn = selection_algorithm<runtime::nth_element_kernels<Path>>;

} // namespace detail

inline namespace FOLDSORT_DETAIL_PATH {

/// `nth_element(range, nth, comp, proj)` or `(first, nth, last, comp, proj)`: as
/// `std::ranges::nth_element`, with the guarantees of `sort`. `nth` is checked.
inline constexpr detail::nth_element_fn<detail::path::FOLDSORT_DETAIL_PATH> nth_element{};

} // namespace FOLDSORT_DETAIL_PATH
} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
