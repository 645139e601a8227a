// The shortcut for integers, enums and floats in their natural order: no comparisons at all.
#pragma once

#include <foldsort/core/detail/number.hpp>
#include <foldsort/sort/constant/scratch.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace foldsort::detail::constant {

// A pass costs as much for a bucket as for a row, so there are about as many of each.
constexpr unsigned widest_digit(std::size_t size) {
  return size < 8 ? 3 : size >= 1U << 15U ? 16 : static_cast<unsigned>(std::bit_width(size));
}

// Stably reorders `order` by keys[i], least significant digit first. Each bucket is a list threaded
// through `next`, which saves the pass that would count them.
template <std::size_t Capacity, class Key, bool Descending, class Keys>
constexpr void radix_sort(permutation<Capacity>& order, std::size_t size, Keys keys) {
  constexpr std::uint64_t flip = Descending ? ~std::uint64_t{0} : 0;
  scratch<std::uint64_t, Capacity> ranks(size);
  scratch<std::size_t, Capacity> next(size);
  std::uint64_t varying = 0; // The bits in which any two ranks differ; the others need no pass.
  if constexpr (std::is_floating_point_v<Key>) {
    for (std::size_t i = 0; i != size; ++i)
      next.at[i] = 0, ranks.at[i] = detail::rank_of<Key>(keys[i]) ^ flip,
      varying |= ranks.at[i] ^ ranks.at[0];
  } else {
    for (std::size_t i = 0; i != size; ++i)
      next.at[i] = 0, ranks.at[i] = (static_cast<std::uint64_t>(keys[i]) + bias<Key>)^flip,
      varying |= ranks.at[i] ^ ranks.at[0];
  }
  if (varying == 0) return;

  const auto low = static_cast<unsigned>(std::countr_zero(varying));
  const auto high = static_cast<unsigned>(std::bit_width(varying));
  const unsigned passes = (high - low - 1) / widest_digit(size) + 1;
  const unsigned digit_bits = (high - low - 1) / passes + 1;
  const std::size_t mask = (std::size_t{1} << digit_bits) - 1;

  scratch<std::size_t, Capacity == unbounded ? unbounded : 1U << widest_digit(Capacity)> heads(
      mask + 1);
  for (std::size_t digit = 0; digit <= mask; ++digit) heads.at[digit] = size;

  for (unsigned shift = low; shift < high; shift += digit_bits) {
    for (std::size_t i = size, row = 0, digit = 0; i != 0; heads.at[digit] = row)
      row = order.at[--i], digit = static_cast<std::size_t>(ranks.at[row] >> shift & mask),
      next.at[row] = heads.at[digit];
    for (std::size_t out = 0, row = size, digit = 0; out != size;)
      row == size ? (row = heads.at[digit], heads.at[digit++] = size)
                  : (order.at[out++] = static_cast<position<Capacity>>(row), row = next.at[row]);
  }
}

} // namespace foldsort::detail::constant
