// Puts one element of a range in its sorted place.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/sort/runtime/selection.hpp> // IWYU pragma: export
#include <foldsort/sort/runtime/unstable.hpp>  // IWYU pragma: export

namespace foldsort {
namespace detail {

template <path Path>
using nth_element_fn = selection_algorithm<runtime::nth_element_kernels<Path>>;

} // namespace detail

inline namespace FOLDSORT_DETAIL_PATH {

/// `nth_element(range, nth, comp, proj)` or `(first, nth, last, comp, proj)`: puts at `nth` the
/// element that sorting would, with nothing greater before it and nothing less after it, and
/// returns the end. An `nth` outside the range is a compile error, or at run time goes to the
/// failure handler. O(n log n) on every input, and linear on average on the speed path, with no
/// heap and a bounded stack.
inline constexpr detail::nth_element_fn<detail::path::FOLDSORT_DETAIL_PATH> nth_element{};

} // namespace FOLDSORT_DETAIL_PATH
} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
