// Tells a comparator that orders arrays by where they lie, and not by what they hold.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/light_std.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// Whether the built-in `<` would compare addresses somewhere in a Key.
template <class Key>
inline constexpr bool decays_to_address = std::is_array_v<Key> || text_by_conversion<Key>;
template <class... Parts>
inline constexpr bool decays_to_address<std::tuple<Parts...>> =
    (decays_to_address<std::remove_cvref_t<Parts>> || ...);
template <class A, class B>
inline constexpr bool decays_to_address<std::pair<A, B>> = decays_to_address<std::tuple<A, B>>;

// Whether the types alone show it.
template <class Comp, class Key>
concept compares_addresses =
    decays_to_address<Key> &&
    one_of<Comp, std::less<>, std::greater<>, std::less_equal<>, std::greater_equal<>,
           std::ranges::less, std::ranges::greater, std::less<const char*>,
           std::greater<const char*>, std::less<Key>, std::greater<Key>>;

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

// Rows that tie may be told apart by address, so it takes every pair that is tried to convict.
template <class Rows, class Before>
constexpr bool all_go_by_address(Rows rows, std::size_t size, Before& before) {
  std::size_t i = 1;
  while (i < size &&
         FOLDSORT_DETAIL_CAN_ANSWER(detail::goes_by_address(before, rows[0], rows[i])) &&
         detail::goes_by_address(before, rows[0], rows[i]))
    i += size / places_tried + 1;
  return size > 1 && i >= size;
}

} // namespace foldsort::detail
