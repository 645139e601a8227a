// Stops a constant evaluation whose sort has gone wrong, with words that say what to write instead.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/disorder.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>
#include <type_traits>

#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_printf) && !defined(__clang__)
#define FOLDSORT_DETAIL_STOPS_AT_PRINTF 1
#else
#define FOLDSORT_DETAIL_STOPS_AT_PRINTF 0
#endif

namespace foldsort::detail {

inline void check_failed() {}

// An error must have our words and values on one line. Clang lists the arguments of each call in
// progress, by value. GCC shows values only for a builtin that it cannot evaluate, so it gets one
// that takes any. Nothing is ever formatted: no run-time code reaches it.
template <class... Values>
constexpr void stop(const char* words, Values... /*values*/) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_trap)
  if (words != nullptr) __builtin_trap();
#else
  if (words != nullptr) check_failed();
#endif
}

constexpr void refuse(const char* words) {
  if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || words == nullptr) return;
#if FOLDSORT_DETAIL_STOPS_AT_PRINTF
  __builtin_printf("%s", words);
#else
  check_failed();
#endif
}

template <class Comp, class Key>
constexpr const char* words_for(fault kind) {
  switch (kind) {
  case fault::none:
    return nullptr;
  case fault::out_of_order:
    return "foldsort: not sorted: these rows (from zero) are out of order:";
  case fault::repeated_key:
    return "foldsort: not unique: these rows (from zero) have a repeated key:";
  case fault::not_irreflexive:
    return "foldsort: the order is not irreflexive: a < a, as with <=. Compare with < instead.";
  case fault::not_asymmetric:
    return answers_with_number<Comp, Key>
               ? "foldsort: the comparator is three-way, like a - b or strcmp. Return a < b, or "
                 "compare(a, b) < 0, instead."
               : "foldsort: the order is not asymmetric: a < b and b < a. For several keys, use "
                 "the projection by(first, second).";
  case fault::not_transitive:
    return "foldsort: the order is not transitive: a < b and b < c but not a < c. For several "
           "keys, use the projection by(first, second).";
  case fault::equivalence_not_transitive:
    return "foldsort: equivalence is not transitive: b ties with a and with c, but a and c do not "
           "tie. Allow no tolerance, and order NaN with foldsort::less.";
  case fault::only_in_first:
    return "foldsort: not a permutation: the second table lacks this row (from zero) of the first:";
  case fault::only_in_second:
    return "foldsort: not a permutation: the first table lacks this row (from zero) of the second:";
  }
  return nullptr;
}

// Whether the answer follows where two rows lie and not what they hold, as with `<` on two arrays.
template <class Before, class Row>
constexpr bool goes_by_address(Before& before, const Row& x, const Row& y) {
  Row places[2][2]{};
  if constexpr (std::is_array_v<Row>) {
    for (std::size_t i = 0; i != std::extent_v<Row>; ++i)
      places[0][0][i] = places[1][1][i] = x[i], places[0][1][i] = places[1][0][i] = y[i];
  } else {
    places[0][0] = places[1][1] = x, places[0][1] = places[1][0] = y;
  }
  const Row &a = places[0][0], &b = places[0][1], &c = places[1][0], &d = places[1][1];
  const bool rises = static_cast<bool>(before(a, b));
  return rises != static_cast<bool>(before(b, a)) && rises == static_cast<bool>(before(c, d));
}

#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_constant_p)
inline constexpr bool can_ask_safely = true;
#else
inline constexpr bool can_ask_safely = false;
#endif

template <class Row>
concept can_be_twinned =
    can_ask_safely && std::is_aggregate_v<Row> && std::is_trivially_copyable_v<Row> &&
    (std::is_array_v<Row> ? std::is_scalar_v<std::remove_extent_t<Row>> : constant_default<Row>) &&
    requires { std::array<Row, 1>{}; } && std::is_copy_assignable_v<std::remove_extent_t<Row>>;

// In constant evaluation, the error for a comparator that compares the addresses of arrays. Rows
// that tie may be told apart by address, so it takes every pair that is tried to convict.
template <class Rows, class Comp, class Proj>
constexpr void refuse_addresses([[maybe_unused]] std::size_t size, [[maybe_unused]] Rows rows,
                                [[maybe_unused]] Comp& comp, [[maybe_unused]] Proj& proj) {
  using Key = key_in<Rows, Proj>;
  using Row = row_in<Rows>;
  constexpr const char* words = "foldsort: this comparator orders the keys by address: use "
                                "foldsort::less or foldsort::greater, which compare text";
  if constexpr (by_address<Comp, Key>) {
    detail::refuse(words);
  } else if constexpr (!known_order<Comp, Key> && can_be_twinned<Row> &&
                       projection_for<Proj, Row> && order_for<Comp, Key>) {
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || size < 2) return;
    auto&& before = detail::row_order(rows, comp, proj);
    std::size_t i = 1;
    while (i < size &&
           FOLDSORT_DETAIL_CAN_ANSWER(detail::goes_by_address(before, rows[0], rows[i])) &&
           detail::goes_by_address(before, rows[0], rows[i]))
      i += size / places_tried + 1;
    if (i >= size) detail::refuse(words);
  }
}

// In constant evaluation, the error for rows that a sort could not put in order.
template <class Order, class Rows, class Comp, class Proj>
constexpr void refuse_disorder(const Order& order, std::size_t size, Rows rows, Comp& comp,
                               Proj& proj, strictness needed = strictness::any) {
  using Key = key_in<Rows, Proj>;
  if constexpr (!known_order<Comp, Key>) {
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return;
    detail::refuse_addresses(size, rows, comp, proj);
    detail::refuse(detail::words_for<Comp, Key>(
        detail::find_disorder(order, size, rows, comp, proj, needed).kind));
  }
}

// Likewise, before a sort that leaves no order to inspect. Only the commonest mistakes show there.
template <class Rows, class Comp, class Proj>
constexpr void refuse_comparator(std::size_t size, Rows rows, Comp& comp, Proj& proj) {
  using Key = key_in<Rows, Proj>;
  if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return;
  detail::refuse_addresses(size, rows, comp, proj);
  detail::refuse(detail::words_for<Comp, Key>(
      detail::find_three_way(as_written{}, size, rows, comp, proj).kind));
}

} // namespace foldsort::detail
