// Sorts a range in place.
#pragma once

#include <foldsort/sort/constant/in_place.hpp>
#include <foldsort/sort/runtime/interface.hpp>
#include <foldsort/sort/runtime/unstable.hpp>

namespace foldsort {
namespace detail {

template <path Path>
class sort_fn : public refuses_legacy_proxies {
public:
  using refuses_legacy_proxies::operator();

  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, class Comp = less_fn,
            class Proj = identity>
    requires sortable<It, Comp, Proj>
  constexpr It operator()(It first, Sentinel last, Comp comp = {}, Proj proj = {}) const {
    return run<runtime::extent{}>(first, std::ranges::next(first, last), comp, proj);
  }

  template <std::ranges::random_access_range Range, class Comp = less_fn, class Proj = identity>
    requires sortable<std::ranges::iterator_t<Range>, Comp, Proj>
  constexpr std::ranges::borrowed_iterator_t<Range> operator()(Range&& range, Comp comp = {},
                                                               Proj proj = {}) const {
    return run<runtime::extent_of<std::remove_cvref_t<Range>>>(std::ranges::begin(range),
                                                               detail::end_of(range), comp, proj);
  }

private:
  template <runtime::extent Extent, class It, class Comp, class Proj>
  static constexpr It run(It first, It last, Comp& comp, Proj& proj) {
    if constexpr (detail::is_two_way<Comp, projected_key<It, Proj>>()) {
      const auto all = detail::unwrap(first, last);
      if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
        constant::stable_sort(all.first, all.size(), comp, proj);
      } else {
        runtime::sort<Path, Extent>(all.first, all.last,
                                    runtime::key_order<Comp, Proj>{comp, proj});
      }
    }
    return last;
  }
};

} // namespace detail

inline namespace FOLDSORT_DETAIL_PATH {

/// `sort(range, comp, proj)` or `sort(first, last, comp, proj)`: as `std::ranges::sort`. Ties end
/// up in any order. O(n log n) on every input, with no heap and a bounded stack. Whatever `comp`
/// and `proj` return or throw, the range keeps its elements.
inline constexpr detail::sort_fn<detail::path::FOLDSORT_DETAIL_PATH> sort{};

} // namespace FOLDSORT_DETAIL_PATH
} // namespace foldsort
