// The iterators that the kernels get in place of the caller's.
#pragma once

#include <foldsort/core/detail/light_std.hpp>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

template <class It, class Offset>
concept offset_by = requires(It it, Offset n) {
  it + n;
  it - n;
  it[n];
};

// The kernels offset an iterator by integers of several types, as in `it + 1`, but the standard
// only requires it to take its own difference type. This wrapper converts the offsets.
template <class It>
struct lenient_iterator {
  using value_type = std::iter_value_t<It>;
  using difference_type = std::iter_difference_t<It>;
  using self = lenient_iterator;

  constexpr decltype(auto) operator*() const { return *base; }
  constexpr decltype(auto) operator[](difference_type n) const { return base[n]; }
  // These two move `base` and return *this in one statement, since Clang's constant evaluator
  // counts statements.
  constexpr self& operator+=(difference_type n) { return void(base += n), *this; }
  constexpr self& operator-=(difference_type n) { return void(base -= n), *this; }
  constexpr self& operator++() { return *this += 1; }
  constexpr self& operator--() { return *this -= 1; }
  constexpr self operator++(int) { return {base++}; }
  constexpr self operator--(int) { return {base--}; }
  friend constexpr self operator+(self it, difference_type n) { return it += n; }
  friend constexpr self operator+(difference_type n, self it) { return it += n; }
  friend constexpr self operator-(self it, difference_type n) { return it -= n; }
  friend constexpr difference_type operator-(self a, self b) { return a.base - b.base; }
  friend constexpr bool operator==(self a, self b) { return a.base == b.base; }
  friend constexpr auto operator<=>(self a, self b) { return a - b <=> difference_type{0}; }
  friend constexpr decltype(auto) iter_move(self it) { return std::ranges::iter_move(it.base); }
  friend constexpr void iter_swap(self a, self b) { std::ranges::iter_swap(a.base, b.base); }

  It base;
};

template <class It>
struct bounds {
  It first;
  It last;

  constexpr std::size_t size() const { return static_cast<std::size_t>(last - first); }
};

// All contiguous iterators become pointers, and so share one instance of each kernel.
template <class It>
constexpr auto unwrap(It first, It last) {
  if constexpr (std::contiguous_iterator<It> && !std::is_pointer_v<It>) {
    return bounds<decltype(std::to_address(first))>{std::to_address(first), std::to_address(last)};
  } else if constexpr (offset_by<It, int> && offset_by<It, unsigned char> &&
                       offset_by<It, std::uint16_t>) {
    return bounds<It>{first, last};
  } else {
    return bounds<lenient_iterator<It>>{{first}, {last}};
  }
}

} // namespace foldsort::detail
