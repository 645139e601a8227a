// The keys that `by` and `descending` return, which compare column by column.
#pragma once

#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/plan.hpp>

#include <compare>
#include <cstdint>

namespace foldsort::detail {

// Negative if `a` goes first, and positive if `b` does.
template <class Order, class A, class B>
constexpr int compare(const A& a, const B& b) {
  return Order{}(a, b) ? -1 : Order{}(b, a) ? 1 : 0;
}

// Negative if `a` goes first and positive if `b` does, by the first column in which they differ. It
// runs for each comparison, so it is one statement: `sign` is set for each column until it is not
// 0.
template <class... Columns, class Key>
constexpr int compare_columns(plan<Columns...>, const Key& a, const Key& b, int sign = 0) {
  return void((((sign = detail::compare<typename Columns::order>(
                     typename Columns::path{}(a), typename Columns::path{}(b))) == 0) &&
               ...)),
         sign;
}

// The ranks of all the columns, side by side in one number: for each column in turn, `rank` is
// shifted left to make room. A column of 64 bits is the only one, and needs no shift.
template <class... Columns, class Key>
constexpr std::uint64_t packed_rank(plan<Columns...>, const Key& key, std::uint64_t rank = 0) {
  return ((rank = rank << Columns::bits % 64 |
                  (detail::rank_of(typename Columns::path{}(key)) ^ Columns::flip)),
          ...);
}

// `a < b`, where every column is a number. Each is ranked once, and the only branches are on ties.
template <class First, class... Rest, class Key>
constexpr bool ranks_less(plan<First, Rest...>, const Key& a, const Key& b) {
  if constexpr (plan<First, Rest...>::bits <= 64) {
    return detail::packed_rank(plan<First, Rest...>{}, a) <
           detail::packed_rank(plan<First, Rest...>{}, b);
  } else {
    if constexpr (ieee_float<typename First::value>) {
      // Unless both are NaNs, the ranks need no cap.
      using Float = typename First::value;
      const auto x = detail::rank_of(typename First::path{}(First::falls ? b : a), uncapped<Float>);
      const auto y = detail::rank_of(typename First::path{}(First::falls ? a : b), uncapped<Float>);
      if (x != y && y < nan_rank<Float>) [[likely]]
        return x < y;
    }
    const std::uint64_t x = detail::packed_rank(plan<First>{}, a);
    const std::uint64_t y = detail::packed_rank(plan<First>{}, b);
    return x != y ? x < y : detail::ranks_less(plan<Rest...>{}, a, b);
  }
}

// Whether every column can be compared.
template <class Plan>
inline constexpr bool has_order = false;
template <class... Columns>
inline constexpr bool has_order<plan<Columns...>> =
    (order_for<typename Columns::order, typename Columns::value> && ...);

// The operators are friends, since only those are found from a file that imports a user's module.
template <bool Falls, class... Parts>
struct composite_key : parts<Parts...> {
  friend constexpr std::weak_ordering operator<=>(const composite_key& a, const composite_key& b)
    requires has_order<plan_for<less_fn, composite_key>>
  {
    return detail::compare_columns(plan_for<less_fn, composite_key>{}, a, b) <=> 0;
  }

  friend constexpr bool operator==(const composite_key& a, const composite_key& b)
    requires has_order<plan_for<less_fn, composite_key>>
  {
    return detail::compare_columns(plan_for<less_fn, composite_key>{}, a, b) == 0;
  }

  friend constexpr bool operator<(const composite_key& a, const composite_key& b)
    requires has_order<plan_for<less_fn, composite_key>>
  {
    using columns = plan_for<less_fn, composite_key>;
    if constexpr (columns::bits <= 64) {
      return detail::packed_rank(columns{}, a) < detail::packed_rank(columns{}, b);
    } else if constexpr (columns::all_numbers && !FOLDSORT_DETAIL_SMALL_CORE) {
      return detail::ranks_less(columns{}, a, b);
    } else {
      return detail::compare_columns(columns{}, a, b) < 0;
    }
  }
};

} // namespace foldsort::detail
