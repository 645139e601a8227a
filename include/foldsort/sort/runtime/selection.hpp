// The call shapes that nth_element and partial_sort share: a range, and a place in it.
#pragma once

#include <foldsort/core/detail/judging/judge.hpp> // IWYU pragma: export
#include <foldsort/sort/runtime/extent.hpp>
#include <foldsort/sort/runtime/interface.hpp> // IWYU pragma: export

namespace foldsort::detail {

// Makes a function object of `Kernels::run<Extent>(first, place, last, is_less)`.
template <class Kernels>
class selection_algorithm : public refuses_legacy_proxies {
public:
  using refuses_legacy_proxies::operator();

  /// Moves the least elements from `first` to `last` before `place`, and returns the end. A `place`
  /// outside the range is a compile error, or at run time goes to the failure handler.
  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, class Comp = less_fn,
            class Proj = identity>
    requires sortable<It, Comp, Proj>
  constexpr It operator()(It first, It place, Sentinel last, Comp comp = {}, Proj proj = {}) const {
    return run<runtime::extent{}>(first, place, std::ranges::next(first, last), comp, proj);
  }

  /// Moves the least elements of `range` before `place`, and returns its end. A `place` outside the
  /// range is a compile error, or at run time goes to the failure handler.
  template <std::ranges::random_access_range Range, class Comp = less_fn, class Proj = identity>
    requires sortable<std::ranges::iterator_t<Range>, Comp, Proj>
  constexpr std::ranges::borrowed_iterator_t<Range>
  operator()(Range&& range, std::ranges::iterator_t<Range> place, Comp comp = {},
             Proj proj = {}) const {
    return run<runtime::extent_of<std::remove_cvref_t<Range>>>(std::ranges::begin(range), place,
                                                               detail::end_of(range), comp, proj);
  }

  template <std::ranges::random_access_range Range, class Proj>
  FOLDSORT_DETAIL_REFUSED_AS_MISPLACED(Proj, std::ranges::iterator_t<Range>)
  operator()(Range&&, std::ranges::iterator_t<Range>, Proj) const FOLDSORT_DETAIL_REFUSED;
  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, class Proj>
  FOLDSORT_DETAIL_REFUSED_AS_MISPLACED(Proj, It)
  operator()(It, It, Sentinel, Proj) const FOLDSORT_DETAIL_REFUSED;

private:
  template <runtime::extent Extent, class It, class Comp, class Proj>
  static constexpr It run(It first, It place, It last, Comp& comp, Proj& proj) {
    if constexpr (detail::is_two_way<Comp, projected_key<It, Proj>>()) {
      const auto offset = detail::checked_offset(first, place, last);
      const auto all = detail::unwrap(first, last);
      if constexpr (Extent.needs_check) {
        if (all.size() != Extent.capacity)
          return run<runtime::extent{}>(first, place, last, comp, proj);
      }
      if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
        detail::require_order<scrutiny::unsorted>(
            as_written{}, all.size(), indexed<decltype(all.first)>{all.first}, comp, proj);
      Kernels::template run<Extent>(all.first, all.first + offset, all.last,
                                    runtime::key_order<Comp, Proj>{comp, proj});
    }
    return last;
  }
};

} // namespace foldsort::detail
