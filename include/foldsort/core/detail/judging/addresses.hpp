// Detects a comparator that orders keys by their addresses, as `a < b` does on two `char[8]`. The
// table would come out as it was written, and seem sorted.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/text.hpp>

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

// Whether Comp is a standard comparator that would compare the addresses of these keys.
template <class Comp, class Key>
concept compares_addresses =
    decays_to_address<Key> &&
    one_of<Comp, std::less<>, std::greater<>, std::less_equal<>, std::greater_equal<>,
           std::ranges::less, std::ranges::greater, std::less<const char*>,
           std::greater<const char*>, std::less<Key>, std::greater<Key>>;

template <class Row>
constexpr void copy_row(Row& to, const Row& from) {
  if constexpr (std::is_array_v<Row>) {
    for (std::size_t i = 0; i != std::extent_v<Row>; ++i) to[i] = from[i];
  } else {
    to = from;
  }
}

// Lays out copies of two rows as {x, y} and as {y, x}. A comparator that prefers the same position
// in both arrays is comparing addresses.
template <class Before, class Row>
constexpr bool goes_by_address(Before& before, const Row& x, const Row& y) {
  Row xy[2]{}, yx[2]{};
  detail::copy_row(xy[0], x);
  detail::copy_row(xy[1], y);
  detail::copy_row(yx[0], y);
  detail::copy_row(yx[1], x);
  const Row &a = xy[0], &b = xy[1], &c = yx[0], &d = yx[1];
  const bool rises = static_cast<bool>(before(a, b));
  return rises != static_cast<bool>(before(b, a)) && rises == static_cast<bool>(before(c, d));
}

// Whether the compiler can say that a comparison would be no constant expression, without an error.
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_constant_p)
inline constexpr bool can_ask_safely = true;
#else
inline constexpr bool can_ask_safely = false;
#endif

// Whether `goes_by_address` can copy these rows without running any code of the user's.
template <class Row>
concept can_be_copied_about =
    can_ask_safely && std::is_aggregate_v<Row> && std::is_trivially_copyable_v<Row> &&
    (std::is_array_v<Row> ? std::is_scalar_v<std::remove_extent_t<Row>> : constant_default<Row>) &&
    requires { std::array<Row, 1>{}; } && std::is_copy_assignable_v<std::remove_extent_t<Row>>;

// A valid comparator may break ties by address. So this is true only if every sampled pair of rows
// is ordered that way.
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
