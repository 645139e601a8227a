// Holds `interval_index_v` to a plain scan of its table.
#pragma once

#include <foldsort/table/interval_index.hpp>

#include <doctest/doctest.h>

#include <array>
#include <cstddef>
#include <span>
#include <utility>

namespace support {

struct interval {
  int first, last;
};

// The narrowest row that holds the point, or null.
template <class Rows, class Point>
auto innermost_by_scan(const Rows& rows, Point point) {
  decltype(&rows[0]) best = nullptr;
  for (const auto& row : rows)
    if (row.first <= point && point <= row.last &&
        (best == nullptr || (best->first <= row.first && row.last <= best->last)))
      best = &row;
  return best;
}

// Whether no row is backwards, and of every two, each is apart from the other or strictly nested.
constexpr bool are_acceptable(std::span<const interval> rows) {
  for (const interval& a : rows) {
    if (a.last < a.first) return false;
    for (const interval& b : rows) {
      const bool apart = a.last < b.first || b.last < a.first;
      const bool holds = a.first <= b.first && b.last <= a.last;
      const bool is_held = b.first <= a.first && a.last <= b.last;
      if (&a != &b && !apart && holds == is_held) return false;
    }
  }
  return true;
}

// Every interval over the points 0 to Points - 1, and one that is backwards.
template <int Points>
inline constexpr auto kinds_of_interval = [] {
  std::array<interval, std::size_t{Points} * (Points + 1) / 2 + 1> kinds{{{1, 0}}};
  for (std::size_t next = 1, last = 0; last != std::size_t{Points}; ++last)
    for (std::size_t first = 0; first <= last; ++first)
      kinds[next++] = {static_cast<int>(first), static_cast<int>(last)};
  return kinds;
}();

template <int Points, std::size_t... Kind>
inline constexpr std::array<interval, sizeof...(Kind)> set_of{kinds_of_interval<Points>[Kind]...};

struct tally {
  int accepted = 0, refused = 0;
};

// A refusal is a compile error, so this asks the function that decides on it.
template <int Points, std::size_t... Kind>
void examine_set(tally& sets) {
  constexpr const auto& rows = set_of<Points, Kind...>;
  using intervals =
      foldsort::detail::intervals_of<set_of<Points, Kind...>, &interval::first, &interval::last>;
  constexpr bool is_accepted = static_cast<bool>(foldsort::detail::flaw_among<intervals>());
  static_assert(is_accepted == are_acceptable(rows));
  ++(is_accepted ? sets.accepted : sets.refused);
  if constexpr (is_accepted) {
    const auto index =
        foldsort::interval_index_v<set_of<Points, Kind...>, &interval::first, &interval::last>;
    for (int point = -1; point <= Points; ++point)
      CHECK(index.get_if(point) == innermost_by_scan(std::span<const interval>(rows), point));
  }
}

// The set of these Kinds, and each that has up to More others, of the kinds from Least on.
template <int Points, int More, std::size_t Least = 0, std::size_t... Kind>
void examine_every_set(tally& sets) {
  examine_set<Points, Kind...>(sets);
  if constexpr (More != 0) {
    [&]<std::size_t... Nth>(std::index_sequence<Nth...>) {
      (examine_every_set<Points, More - 1, Least + Nth, Kind..., Least + Nth>(sets), ...);
    }(std::make_index_sequence<kinds_of_interval<Points>.size() - Least>{});
  }
}

} // namespace support
