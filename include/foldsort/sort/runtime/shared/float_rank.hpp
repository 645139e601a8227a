// Floating-point numbers as unsigned integers in the same order, and back without loss.
#pragma once

#include <foldsort/core/detail/number.hpp>

#include <bit>

namespace foldsort::detail::runtime {

// Flipping the sign of positive numbers and every bit of negative ones orders them, with the
// negative NaNs first. Subtracting their count wraps those round to the end, where `less` has them.
template <class Float>
struct float_rank {
  using type = bits_t<Float>;

  static constexpr type of_bits(type bits) { return (bits ^ flips(bits)) - negative_nans; }
  static constexpr type bits_of(type rank) {
    const type flipped = rank + negative_nans;
    return flipped ^ flips(~flipped);
  }

  static constexpr type of(const Float& value) { return of_bits(std::bit_cast<type>(value)); }
  static constexpr void store(type rank, Float& value) {
    value = FOLDSORT_DETAIL_BIT_CAST(Float, bits_of(rank));
  }

private:
  static constexpr unsigned sign = 8 * sizeof(type) - 1;
  static constexpr type negative_nans = (type{1} << fraction_bits<Float>)-1;
  static constexpr type flips(type bits) { return (type{0} - (bits >> sign)) | (type{1} << sign); }
};

} // namespace foldsort::detail::runtime
