// Numbers as unsigned integers in the same order.
//
// At run time floats are only ever compared by their bits. -ffast-math lets the compiler assume
// that no value is NaN, and the linker may give one unit's copy of a function to all the others, so
// a comparison that depended on the flag would not be safe even in a unit without it. For the same
// reason floats are passed by reference: Clang marks a parameter as never NaN.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/operators.hpp>
#include <foldsort/core/sort_key.hpp>

#include <bit>
#include <cfloat>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

// Without GNU extensions the standard traits disown __int128.
template <class T>
concept integer = std::is_integral_v<T> || (!std::is_class_v<T> && !std::is_union_v<T> &&
                                            !std::is_enum_v<T> && requires(T x) { x % x; });

template <class T>
concept signed_integer = integer<T> && (T(-1) < T(0));

template <class T>
concept number = integer<T> || std::is_floating_point_v<T>;

// An enum that is ordered by its values. It may still have its own `==` or unary `+`, so the
// library applies no operator to it but `<`.
template <class T>
concept plain_enum = std::is_enum_v<T> && !has_operator<T> && !has_sort_key<T>;

// A 32-bit or 64-bit IEEE 754 type. It is recognised by its size, because <limits> takes longer to
// parse than a small table takes to sort.
template <class T>
concept ieee_float = std::is_floating_point_v<T> && FLT_RADIX == 2 && FLT_MANT_DIG == 24 &&
                     (sizeof(T) == 4 || (sizeof(T) == 8 && LDBL_MANT_DIG >= 53));

template <ieee_float Float>
inline constexpr unsigned fraction_bits = sizeof(Float) == 4 ? 23 : 52;

template <class T>
using bits_t = std::conditional_t<(sizeof(T) <= 4), std::uint32_t, std::uint64_t>;

template <class T>
inline constexpr bits_t<T> top_bit = bits_t<T>{1} << (8 * sizeof(T) - 1);

template <ieee_float Float>
inline constexpr bits_t<Float> infinity_bits =
    top_bit<Float> - (bits_t<Float>{1} << fraction_bits<Float>);

// The *rank* of a number is an unsigned integer that stands for it: ranks are in the order of
// `less`.
template <class T>
concept rankable = (std::is_integral_v<T> || plain_enum<T> || ieee_float<T>) && sizeof(T) <= 8;

// What to add to an integer to make the least one zero.
template <class T>
inline constexpr bits_t<T> bias = std::is_signed_v<T> ? top_bit<T> : 0;
template <plain_enum T>
inline constexpr bits_t<T> bias<T> = bias<std::underlying_type_t<T>>;

// The rank has no more bits than T has.
template <rankable T>
  requires(!ieee_float<T>)
constexpr bits_t<T> rank_of(const T& x) {
  return static_cast<bits_t<T>>(x) + bias<T>;
}

// The rank that all NaNs share, just beyond that of plus infinity.
template <ieee_float Float>
inline constexpr bits_t<Float> nan_rank = 2 * infinity_bits<Float> + 1;

template <ieee_float Float>
inline constexpr bits_t<Float> uncapped = ~bits_t<Float>{0};

// The rank of a float counts the floats between minus infinity and x, with both zeros as one. The
// negative NaNs wrap round, so every NaN lands beyond plus infinity, and `cap` gives them all one
// rank. This runs once for each row, so it is one statement, and `bits` stands in for a local.
template <rankable T>
  requires ieee_float<T>
constexpr bits_t<T> rank_of(const T& x, bits_t<T> cap = nan_rank<T>, bits_t<T> bits = 0) {
  return bits = FOLDSORT_DETAIL_BIT_CAST(bits_t<T>, x),
         bits = infinity_bits<T> + (bits < top_bit<T> ? bits : top_bit<T> - bits),
         bits < cap ? bits : cap;
}

template <has_sort_key T>
  requires rankable<last_sort_key_t<T>>
constexpr bits_t<last_sort_key_t<T>> rank_of(const T& x) {
  return detail::with_last_sort_key(x, [](const auto& last) { return detail::rank_of(last); });
}

// From sign and magnitude to one's complement, or back. Below zero, magnitudes fall.
template <class Bits>
constexpr Bits turn_if_negative(Bits bits) {
  return bits ^ ((0 - bits / top_bit<Bits>) >> 1U);
}

// A rank from which the float can be rebuilt: the two zeros differ, and so do all the NaNs.
template <ieee_float Float>
constexpr bits_t<Float> exact_rank_of(const Float& x) {
  const auto bits = FOLDSORT_DETAIL_BIT_CAST(bits_t<Float>, x);
  return detail::turn_if_negative(bits) + (infinity_bits<Float> + 1);
}

template <ieee_float Float>
constexpr bits_t<Float> bits_of_exact_rank(bits_t<Float> rank) {
  return detail::turn_if_negative(rank - (infinity_bits<Float> + 1));
}

// Takes a float of any format. Narrowing keeps a NaN, and `volatile` hides it from the optimiser.
template <class Float>
FOLDSORT_DETAIL_ANYWHERE bool is_nan_at_run_time(const Float& x) {
  const volatile auto narrowed = static_cast<double>(x);
  const double seen = narrowed;
  return detail::rank_of(seen) == nan_rank<double>;
}

// `a < b`, with all NaNs equivalent and last.
template <class Float>
constexpr bool float_less_at_run_time(const Float& a, const Float& b) {
  if constexpr (ieee_float<Float>) {
    // Capping one side is enough: if `a` is a NaN, it is at or beyond the cap.
    return detail::rank_of(a, uncapped<Float>) < detail::rank_of(b);
  } else {
    return !detail::is_nan_at_run_time(a) && (detail::is_nan_at_run_time(b) || a < b);
  }
}

// An integer type itself, or the one that underlies an enum.
template <class Key>
using own_integer = typename std::conditional_t<std::is_enum_v<Key>, std::underlying_type<Key>,
                                                std::type_identity<Key>>::type;

} // namespace foldsort::detail
