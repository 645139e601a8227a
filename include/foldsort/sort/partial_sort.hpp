// Sorts the least elements of a range into its front.
#pragma once

#include <foldsort/sort/runtime/interface.hpp>
#include <foldsort/sort/runtime/unstable.hpp>

namespace foldsort {
namespace detail {

template <path Path>
class partial_sort_fn {
public:
  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, class Comp = less_fn,
            class Proj = identity>
    requires sortable<It, Comp, Proj>
  constexpr It operator()(It first, It middle, Sentinel last, Comp comp = {},
                          Proj proj = {}) const {
    return run<runtime::extent{}>(first, middle, std::ranges::next(first, last), comp, proj);
  }

  template <std::ranges::random_access_range Range, class Comp = less_fn, class Proj = identity>
    requires sortable<std::ranges::iterator_t<Range>, Comp, Proj>
  constexpr std::ranges::borrowed_iterator_t<Range>
  operator()(Range&& range, std::ranges::iterator_t<Range> middle, Comp comp = {},
             Proj proj = {}) const {
    return run<runtime::extent_of<std::remove_cvref_t<Range>>>(std::ranges::begin(range), middle,
                                                               detail::end_of(range), comp, proj);
  }

private:
  template <runtime::extent Extent, class It, class Comp, class Proj>
  static constexpr It run(It first, It middle, It last, Comp& comp, Proj& proj) {
    const auto offset = detail::checked_offset(first, middle, last);
    const auto all = detail::unwrap(first, last);
    runtime::partial_sort<Path, Extent>(all.first, all.first + offset, all.last,
                                        runtime::key_order<Comp, Proj>{comp, proj});
    return last;
  }
};

} // namespace detail

inline namespace FOLDSORT_DETAIL_PATH {

/// `partial_sort(range, middle, comp, proj)` or `(first, middle, last, comp, proj)`: as
/// `std::ranges::partial_sort`, with the guarantees of `sort`. `middle` is checked.
inline constexpr detail::partial_sort_fn<detail::path::FOLDSORT_DETAIL_PATH> partial_sort{};

} // namespace FOLDSORT_DETAIL_PATH
} // namespace foldsort
