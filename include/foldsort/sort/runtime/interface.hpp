// What the in-place algorithms share at their surface: constraints, checks and the way to a kernel.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/explain.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp> // IWYU pragma: export
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/sort/runtime/bounds.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>

#include <span>
#include <type_traits>
#include <utility>

// We need only the range concepts, which libstdc++'s <span> brings for a fraction of the time.
#if !defined(__GLIBCXX__) || defined(FOLDSORT_PORTABLE)
#include <ranges>
#endif

namespace foldsort::detail {

// std::permutable, or a proxy like that of C++20's vector<bool>, which misses it only because its
// assignment is not const.
template <class It>
concept rearrangeable =
    std::permutable<It> || (!std::is_reference_v<std::iter_reference_t<It>> &&
                            !std::is_same_v<std::iter_reference_t<It>, std::iter_value_t<It>> &&
                            std::movable<std::iter_value_t<It>> && std::indirectly_swappable<It> &&
                            requires(It it, std::iter_value_t<It> value) {
                              *it = std::ranges::iter_move(it);
                              *it = std::move(value);
                            });

template <class It, class Proj>
using projected_key = std::iter_value_t<std::projected<It, Proj>>;

// A three-way comparator is let in, for `is_two_way` to explain.
template <class It, class Comp, class Proj>
concept sortable =
    rearrangeable<It> && (std::indirect_strict_weak_order<Comp, std::projected<It, Proj>> ||
                          returns_ordering<Comp, projected_key<It, Proj>>);

// Whether Function, given in the place of the comparator, is a projection of these elements. It is
// first asked to take two, since a variadic comparator may not compile with one.
template <class Function, class It>
concept misplaced_projection =
    !std::is_invocable_v<Function&, std::iter_reference_t<It>, std::iter_reference_t<It>> &&
    std::is_invocable_v<Function&, std::iter_reference_t<It>>;

// For the deleted overload that explains `sort(rows, &row::id)`.
#define FOLDSORT_DETAIL_REFUSED_AS_MISPLACED(Function, It)                                         \
  FOLDSORT_DETAIL_REFUSED_IF(                                                                      \
      (misplaced_projection<Function, It>),                                                        \
      "foldsort: a projection goes after the comparator, as in (rows, {}, &Row::key)")

// An iterator that std::sort would take, but that yields a proxy which the concepts reject.
template <class It>
concept legacy_proxy = std::derived_from<typename std::iterator_traits<It>::iterator_category,
                                         std::random_access_iterator_tag> &&
                       std::is_class_v<decltype(*std::declval<It&>())> &&
                       !std::is_same_v<decltype(*std::declval<It&>()),
                                       typename std::iterator_traits<It>::value_type> &&
                       requires(It it, typename std::iterator_traits<It>::value_type value) {
                         *it = std::move(value);
                       } && !(std::random_access_iterator<It> && rearrangeable<It>);

struct any_argument {
  any_argument() = default;
  constexpr any_argument(const auto& /*ignored*/) {}
};

// The overload that every in-place algorithm has for such an iterator, or a range of them.
struct refuses_legacy_proxies {
  template <class First>
    requires legacy_proxy<First> || legacy_proxy<decltype(std::declval<First&>().begin())>
  constexpr void operator()(const First&, any_argument = {}, any_argument = {}, any_argument = {},
                            any_argument = {}) const {
    static_assert(
        sizeof(First) == 0,
        "foldsort: this iterator's proxy is not std::sortable: give the iterator iter_move "
        "and iter_swap, and the proxy a const operator= and a common reference with its "
        "value_type; or sort row numbers instead");
  }
};

template <class Range>
constexpr std::ranges::iterator_t<Range> end_of(Range& range) {
  return std::ranges::next(std::ranges::begin(range), std::ranges::end(range));
}

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void position_is_outside_the_range() {
  fail("sort: the position is outside the range");
}

template <class It>
constexpr std::iter_difference_t<It> checked_offset(It first, It position, It last) {
  const auto offset = position - first;
  if (offset < 0 || offset > last - first) detail::position_is_outside_the_range();
  return offset;
}

} // namespace foldsort::detail
