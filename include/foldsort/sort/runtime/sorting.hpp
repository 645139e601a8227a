// The call shapes that sort and the stable sorts share.
#pragma once

#include <foldsort/sort/constant/in_place.hpp> // IWYU pragma: export
#include <foldsort/sort/runtime/extent.hpp>
#include <foldsort/sort/runtime/interface.hpp> // IWYU pragma: export

namespace foldsort::detail {

template <class Kernels, runtime::extent Extent, class It, class Comp, class Proj, class... Scratch>
constexpr It run_sort(It first, It last, Comp& comp, Proj& proj, Scratch... scratch) {
  if constexpr (detail::is_two_way<Comp, projected_key<It, Proj>>()) {
    const auto all = detail::unwrap(first, last);
    if constexpr (Extent.needs_check) {
      if (all.size() != Extent.capacity)
        return detail::run_sort<Kernels, runtime::extent{}>(first, last, comp, proj, scratch...);
    }
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
      constant::stable_sort(all.first, all.size(), comp, proj);
    } else {
      Kernels::template run<Extent>(all.first, all.last, runtime::key_order<Comp, Proj>{comp, proj},
                                    scratch...);
    }
  }
  return last;
}

// Makes a function object of `Kernels::run<Extent>(first, last, is_less)`.
template <class Kernels>
struct sorting_algorithm : refuses_legacy_proxies {
  using refuses_legacy_proxies::operator();

  /// Sorts from `first` to `last` in place, by `comp` on the keys that `proj` gives. Returns the
  /// end.
  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, class Comp = less_fn,
            class Proj = identity>
    requires sortable<It, Comp, Proj>
  constexpr It operator()(It first, Sentinel last, Comp comp = {}, Proj proj = {}) const {
    return detail::run_sort<Kernels, runtime::extent{}>(first, std::ranges::next(first, last), comp,
                                                        proj);
  }

  /// Sorts `range` in place, by `comp` on the keys that `proj` gives. Returns its end.
  template <std::ranges::random_access_range Range, class Comp = less_fn, class Proj = identity>
    requires sortable<std::ranges::iterator_t<Range>, Comp, Proj>
  constexpr std::ranges::borrowed_iterator_t<Range> operator()(Range&& range, Comp comp = {},
                                                               Proj proj = {}) const {
    return detail::run_sort<Kernels, runtime::extent_of<std::remove_cvref_t<Range>>>(
        std::ranges::begin(range), detail::end_of(range), comp, proj);
  }

  template <std::ranges::random_access_range Range, class Proj>
  FOLDSORT_DETAIL_REFUSED_AS_MISPLACED(Proj, std::ranges::iterator_t<Range>)
  operator()(Range&&, Proj) const FOLDSORT_DETAIL_REFUSED;
  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, class Proj>
  FOLDSORT_DETAIL_REFUSED_AS_MISPLACED(Proj, It)
  operator()(It, Sentinel, Proj) const FOLDSORT_DETAIL_REFUSED;
};

} // namespace foldsort::detail
