// Refuses to lose data when the rows that were given are converted to those of a map or a set, as
// in `make_set<unsigned char>(ints)`. The types may differ, so long as every value survives.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/judging/cut_text.hpp>
#include <foldsort/core/detail/nearest_object.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/core/order.hpp>

#include <cfloat>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void a_number_does_not_fit_the_type_of_the_table() {
  fail("make_map or make_set: a number does not fit the type of the key or the value");
}
[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void
text_has_more_after_a_zero_so_give_a_string_view_with_its_length() {
  fail("make_map or make_set: a character array has more after its terminator");
}
[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void
text_has_no_terminator_so_give_a_string_view_with_its_length() {
  fail("make_map or make_set: a character array has no terminator");
}

// Whether `To{from}` would compile if `from` were a constant, but for allowing 2.0 as an integer.
template <class To, class From>
constexpr bool fits(From from) {
  if constexpr (std::is_floating_point_v<From> && std::is_floating_point_v<To>) {
    // It may be rounded, but must not overflow. An infinity or a NaN stays what it is.
    const From size = less(from, From{}) ? -from : from;
    const auto largest =
        static_cast<From>(sizeof(To) == sizeof(float) ? static_cast<double>(FLT_MAX) : DBL_MAX);
    return !less(largest, size) || !less(size / 2, size);
  } else {
    return detail::nearest_to<To>(from).excess == 0;
  }
}

// `conversion<From, To>::stop_if_lossy(from)` fails if a To cannot hold all that is in `from`.
template <class From, class To, class Parts = std::make_index_sequence<part_count<To>>>
struct conversion {
  static constexpr bool may_lose = false;
  static constexpr void stop_if_lossy(const From& /*from*/) {}
};

template <class From, class To>
using conversion_of = conversion<std::remove_cvref_t<From>, std::remove_cvref_t<To>>;

template <class From, class To>
concept narrows =
    std::is_arithmetic_v<To> && std::is_convertible_v<From, To> &&
    (std::is_arithmetic_v<From> || std::is_enum_v<From>) && !requires(From from) { To{from}; };

template <class From, class To, class Parts>
  requires narrows<From, To>
struct conversion<From, To, Parts> {
  static constexpr bool may_lose = true;
  static constexpr void stop_if_lossy(From from) {
    if (!detail::fits<To>(+from)) detail::a_number_does_not_fit_the_type_of_the_table();
  }
};

// An optional number, or a tuple of one.
template <class T>
concept optional_number = requires(T& maybe) {
  requires std::is_arithmetic_v<typename T::value_type>;
  maybe.has_value();
  maybe.reset();
};
template <class From, optional_number To, class Parts>
  requires std::is_arithmetic_v<From>
struct conversion<From, To, Parts> : conversion<From, typename To::value_type> {};
template <class From, class Part>
  requires std::is_arithmetic_v<From>
struct conversion<From, std::tuple<Part>, std::index_sequence<0>> : conversion<From, Part> {};

template <class From, has_limit To, class Parts>
  requires may_be_cut<From, To>
struct conversion<From, To, Parts> {
  static constexpr bool may_lose = true;
  static constexpr void stop_if_lossy(const From& from) {
    if (!detail::nearest_object<To>(from).is_exact())
      detail::a_number_does_not_fit_the_type_of_the_table();
  }
};

// The standard strings and views read an array up to its first zero.
template <class Char, std::size_t N, class To, class Parts>
  requires c_string<Char[N]> && (std::is_pointer_v<To> ? c_string<To> : standard_string<To>)
struct conversion<Char[N], To, Parts> {
  static constexpr bool may_lose = true;
  static constexpr void stop_if_lossy(const Char (&from)[N]) {
    if (detail::lacks_terminator(from))
      detail::text_has_no_terminator_so_give_a_string_view_with_its_length();
    // At run time it is a buffer, which may well hold the rest of an earlier text.
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && detail::is_cut<N>(from))
      detail::text_has_more_after_a_zero_so_give_a_string_view_with_its_length();
  }
};

template <class From, class To, std::size_t... Nth>
  requires is_tuple<From> && (part_count<From> == sizeof...(Nth))
struct conversion<From, To, std::index_sequence<Nth...>> {
  template <std::size_t Which>
  using of_part = conversion<part_t<From, Which>, part_t<To, Which>>;

  static constexpr bool may_lose = (of_part<Nth>::may_lose || ...);
  static constexpr void stop_if_lossy(const From& from) {
    (of_part<Nth>::stop_if_lossy(part_path<Nth>{}(from)), ...);
  }
};

template <class To, class Rows>
constexpr void require_lossless([[maybe_unused]] Rows rows, [[maybe_unused]] std::size_t size) {
  using each = conversion_of<decltype(rows[0]), To>;
  if constexpr (each::may_lose)
    for (std::size_t row = 0; row != size; ++row) each::stop_if_lossy(rows[row]);
}

} // namespace foldsort::detail
