// Floating-point numbers as unsigned integers in the same order, and back without loss.
#pragma once

#include <foldsort/core/detail/number.hpp>

#include <bit>
#include <limits>

namespace foldsort::detail::runtime {

// Flipping the sign of positive numbers and every bit of negative ones orders them, with the
// negative NaNs first. Subtracting their count wraps those round to the end, where `less` has them.
template <class Float>
struct float_rank {
  using type = bits_t<Float>;

  static constexpr type of(const Float& value) {
    const auto bits = std::bit_cast<type>(value);
    return (bits ^ flips(bits)) - negative_nans;
  }

  static constexpr void store(type rank, Float& value) {
    const type flipped = rank + negative_nans;
    value = FOLDSORT_DETAIL_BIT_CAST(Float, flipped ^ flips(~flipped));
  }

private:
  static constexpr int sign = std::numeric_limits<type>::digits - 1;
  static constexpr type negative_nans = (type{1} << (std::numeric_limits<Float>::digits - 1)) - 1;
  static constexpr type flips(type bits) { return (type{0} - (bits >> sign)) | (type{1} << sign); }
};

} // namespace foldsort::detail::runtime
