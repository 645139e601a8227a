// Rejects most elements by the raw bits of a float in their key, which is quicker than to rank it.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>

#include <bit>

namespace foldsort::detail::runtime {

// Knows some of the floats that come strictly after a given one, the *bar*. As the bits of a float
// count up, it goes from +0 to infinity and the NaNs, and then from -0 to minus infinity and more
// NaNs. So those after the bar are one stretch of bit patterns, which may wrap round.
template <class Float, bool Falls>
class float_sieve {
  using bits = bits_t<Float>;
  static constexpr bits minus_zero = top_bit<Float>;

public:
  constexpr explicit float_sieve(bits at) {
    const bits magnitude = at & ~minus_zero;
    if (magnitude > infinity_bits<Float>) return;
    if (magnitude == 0) at = Falls ? minus_zero : 0; // The zeros tie, so both must stay outside.
    const bool is_negative = at >= minus_zero;
    const bool runs_away_from_zero = is_negative == Falls;
    first_ = runs_away_from_zero ? at + 1 : Falls ? minus_zero : 0;
    count_ = (runs_away_from_zero ? (Falls ? 0 : minus_zero) : at) - first_;
  }

  constexpr bool rejects(bits at) const {
    // In a falling order the NaNs come first, and the negative ones lie inside the stretch.
    return at - first_ < count_ && (!Falls || at <= minus_zero + infinity_bits<Float>);
  }

private:
  bits first_ = 0;
  bits count_ = 0;
};

template <class First, class... Rest>
First first_column(plan<First, Rest...>);

// The first column of the order in which Comp and Proj put the elements of It.
template <class It, class Comp, class Proj>
using leading_column = decltype(runtime::first_column(
    plan_for<Comp,
             typename key_order<Comp, Proj>::template key_type<std::iter_reference_t<It>>>{}));

// A test of places, which holds only if the element there is not less than *bar. For an order that
// does not begin with a float, it never holds.
template <class It, class Less>
constexpr auto sieve_for(It /*bar*/, Less /*is_less*/) {
  return [](const auto& /*place*/) { return false; };
}

template <class It, class Comp, class Proj, class Column = leading_column<It, Comp, Proj>>
  requires(Column::kind == key_kind::number) && ieee_float<typename Column::value>
constexpr auto sieve_for(It bar, key_order<Comp, Proj> order) {
  using Float = typename Column::value;
  // It returns the bits, since under -ffast-math Clang assumes that a returned float is no NaN.
  auto bits_at = [order](It place) mutable {
    return std::bit_cast<bits_t<Float>>(
        typename Column::path{}(detail::invoke(order.proj, *place)));
  };
  const float_sieve<Float, Column::falls> sieve(bits_at(bar));
  return [=](It place) mutable { return sieve.rejects(bits_at(place)); };
}

} // namespace foldsort::detail::runtime
