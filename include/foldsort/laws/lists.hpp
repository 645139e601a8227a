// Enumerates small lists. A comparison sort sees only how its keys compare, so one list stands for
// all those whose keys compare alike: at length 5, 541 lists cover the 3,125 over five keys.
#pragma once

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/verdict.hpp>

#include <cstddef>
#include <cstdint>

namespace foldsort::laws {
namespace detail {

// Gives the `rest` slots from `slot` on every choice of keys that leaves no gap among 0, 1, 2, ...,
// in lexicographic order, while `visit()` is true. So far the set of keys is `used`: `distinct` of
// them, all below `bound`. The keys that are missing below the bound must fit in the slots left.
template <bool Ties, class Visit>
constexpr bool choose_keys(tagged* slot, int rest, Visit& visit, std::uint32_t used = 0,
                           int distinct = 0, int bound = 0) {
  if (rest == 0) return visit();
  for (int key = 0; key < distinct + rest; ++key) {
    const int keys = distinct + ((used >> key & 1U) == 0 ? 1 : 0);
    const int above = key < bound ? bound : key + 1;
    if (keys - distinct < int{!Ties} || above - keys >= rest) continue;
    slot->key = key;
    if (!detail::choose_keys<Ties>(slot + 1, rest - 1, visit, used | 1U << key, keys, above))
      return false;
  }
  return true;
}

// Visits the lists of one length.
template <bool Ties, std::size_t N, class Visit>
constexpr bool each_list(std::size_t length, Visit visit) {
  static_assert(N <= 32, "foldsort::laws: no enumeration of more than 32 elements would end");
  fixed_list<tagged, N> list;
  for (std::size_t i = 0; i != length; ++i) list.push_back({0, static_cast<int>(i)});
  auto visit_list = [&] { return visit(static_cast<const fixed_list<tagged, N>&>(list)); };
  return detail::choose_keys<Ties>(list.data(), static_cast<int>(length), visit_list);
}

template <bool Ties, std::size_t N>
struct for_all_lists_fn {
  /// Tries `property` on each list, shortest first. The verdict holds the first on which it is
  /// false.
  template <class Property>
  constexpr verdict<fixed_list<tagged, N>> operator()(Property property) const {
    verdict<fixed_list<tagged, N>> found;
    const auto visit = [&](const auto& list) { return detail::try_case(found, property, list); };
    for (std::size_t length = 0; length <= N && found.holds; ++length)
      detail::each_list<Ties, N>(length, visit);
    return found;
  }
};

} // namespace detail

/// `for_all_lists<N>(property)` tries `property` on a `fixed_list<tagged, N>` for every way in
/// which up to `N` keys can compare, ties included: shortest first, then by keys. It stops at the
/// first false, and returns a `verdict`. That is 634 lists if `N` is 5, and 5,317 if it is 6.
template <std::size_t N>
inline constexpr detail::for_all_lists_fn<true, N> for_all_lists{};

/// `for_all_permutations<N>(property)` tries `property` on a `fixed_list<tagged, N>` for every
/// order of up to `N` distinct keys: shortest first, then by keys. It stops at the first false, and
/// returns a `verdict`.
template <std::size_t N>
inline constexpr detail::for_all_lists_fn<false, N> for_all_permutations{};

} // namespace foldsort::laws
