// Sorts a range in place and keeps ties in order, with or without scratch from the caller.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/sort/runtime/sorting.hpp> // IWYU pragma: export
#include <foldsort/sort/runtime/stable.hpp>

#include <cstddef>
#include <cstdint>
#include <span>

namespace foldsort {
namespace detail {

template <path Path>
using stable_sort_fn = sorting_algorithm<runtime::stable_sort_kernels<Path>>;

template <class Scratch, class It>
concept scratch_for =
    std::ranges::contiguous_range<Scratch> && std::ranges::sized_range<Scratch> &&
    std::is_same_v<std::ranges::range_reference_t<Scratch>, std::iter_value_t<It>&>;

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void scratch_overlaps_the_range() {
  fail("stable_sort_with: the scratch overlaps the range");
}

template <class It, class Scratch>
constexpr auto checked_scratch(It first, It last, Scratch& scratch) {
  const std::span<std::iter_value_t<It>> span(std::ranges::data(scratch),
                                              static_cast<std::size_t>(std::ranges::size(scratch)));
  if constexpr (std::contiguous_iterator<It>) {
    // Constant evaluation cannot order unrelated addresses, but it does not use the scratch either.
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return span;
    if (first == last || span.empty()) return span;
    const auto all = detail::unwrap(first, last);
    const auto at = [](const auto* place) { return reinterpret_cast<std::uintptr_t>(place); };
    if (at(span.data()) < at(all.last) && at(all.first) < at(span.data() + span.size()))
      detail::scratch_overlaps_the_range();
  }
  return span;
}

template <path Path>
struct stable_sort_with_fn : refuses_legacy_proxies {
  using kernels = runtime::stable_sort_kernels<Path>;
  using refuses_legacy_proxies::operator();

  /// Sorts from `first` to `last` stably, with the help of `scratch`, and returns the end.
  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, scratch_for<It> Scratch,
            class Comp = less_fn, class Proj = identity>
    requires sortable<It, Comp, Proj>
  constexpr It operator()(It first, Sentinel last, Scratch&& scratch, Comp comp = {},
                          Proj proj = {}) const {
    const It end = std::ranges::next(first, last);
    return detail::run_sort<kernels, runtime::extent{}>(
        first, end, comp, proj, detail::checked_scratch(first, end, scratch));
  }

  /// Sorts `range` stably, with the help of `scratch`, and returns its end.
  template <std::ranges::random_access_range Range,
            scratch_for<std::ranges::iterator_t<Range>> Scratch, class Comp = less_fn,
            class Proj = identity>
    requires sortable<std::ranges::iterator_t<Range>, Comp, Proj>
  constexpr std::ranges::borrowed_iterator_t<Range>
  operator()(Range&& range, Scratch&& scratch, Comp comp = {}, Proj proj = {}) const {
    const auto first = std::ranges::begin(range);
    const auto end = detail::end_of(range);
    return detail::run_sort<kernels, runtime::extent_of<std::remove_cvref_t<Range>>>(
        first, end, comp, proj, detail::checked_scratch(first, end, scratch));
  }

  template <std::ranges::random_access_range Range,
            scratch_for<std::ranges::iterator_t<Range>> Scratch, class Proj>
  FOLDSORT_DETAIL_REFUSED_AS_MISPLACED(Proj, std::ranges::iterator_t<Range>)
  operator()(Range&&, Scratch&&, Proj) const FOLDSORT_DETAIL_REFUSED;
  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, scratch_for<It> Scratch,
            class Proj>
  FOLDSORT_DETAIL_REFUSED_AS_MISPLACED(Proj, It)
  operator()(It, Sentinel, Scratch&&, Proj) const FOLDSORT_DETAIL_REFUSED;
};

} // namespace detail

inline namespace FOLDSORT_DETAIL_PATH {

/// `stable_sort(range, comp, proj)` or `(first, last, comp, proj)`: sorts in place, keeps ties in
/// their order, and returns the end. O(n log n) comparisons and O(n log^2 n) moves, with no heap
/// and a bounded stack. Whatever `comp` and `proj` return or throw, the range keeps its elements.
inline constexpr detail::stable_sort_fn<detail::path::FOLDSORT_DETAIL_PATH> stable_sort{};

/// `stable_sort_with(range, scratch, comp, proj)` or `(first, last, scratch, comp, proj)`: sorts in
/// place, keeps ties in their order, and returns the end. `scratch` is a contiguous range of the
/// element type, of any length, and is left with unspecified values. If it overlaps a contiguous
/// `range`, the call goes to the failure handler. O(n log n) comparisons; moves are O(n log n) with
/// n / 2 elements of scratch, and at most O(n log^2 n) with fewer.
inline constexpr detail::stable_sort_with_fn<detail::path::FOLDSORT_DETAIL_PATH> stable_sort_with{};

} // namespace FOLDSORT_DETAIL_PATH
} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
