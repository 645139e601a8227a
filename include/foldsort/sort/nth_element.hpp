// Puts one element of a range in its sorted place.
#pragma once

#include <foldsort/sort/runtime/interface.hpp>
#include <foldsort/sort/runtime/unstable.hpp>

namespace foldsort {
namespace detail {

template <path Path>
class nth_element_fn {
public:
  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, class Comp = less_fn,
            class Proj = identity>
    requires sortable<It, Comp, Proj>
  constexpr It operator()(It first, It nth, Sentinel last, Comp comp = {}, Proj proj = {}) const {
    return run<runtime::extent{}>(first, nth, std::ranges::next(first, last), comp, proj);
  }

  template <std::ranges::random_access_range Range, class Comp = less_fn, class Proj = identity>
    requires sortable<std::ranges::iterator_t<Range>, Comp, Proj>
  constexpr std::ranges::borrowed_iterator_t<Range>
  operator()(Range&& range, std::ranges::iterator_t<Range> nth, Comp comp = {},
             Proj proj = {}) const {
    return run<runtime::extent_of<std::remove_cvref_t<Range>>>(std::ranges::begin(range), nth,
                                                               detail::end_of(range), comp, proj);
  }

private:
  template <runtime::extent Extent, class It, class Comp, class Proj>
  static constexpr It run(It first, It nth, It last, Comp& comp, Proj& proj) {
    const auto offset = detail::checked_offset(first, nth, last);
    const auto all = detail::unwrap(first, last);
    runtime::nth_element<Path, Extent>(all.first, all.first + offset, all.last,
                                       runtime::key_order<Comp, Proj>{comp, proj});
    return last;
  }
};

} // namespace detail

inline namespace FOLDSORT_DETAIL_PATH {

/// `nth_element(range, nth, comp, proj)` or `(first, nth, last, comp, proj)`: as
/// `std::ranges::nth_element`, with the guarantees of `sort`. `nth` is checked.
inline constexpr detail::nth_element_fn<detail::path::FOLDSORT_DETAIL_PATH> nth_element{};

} // namespace FOLDSORT_DETAIL_PATH
} // namespace foldsort
