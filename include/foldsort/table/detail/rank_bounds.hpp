// A probe for a key of several integers, as two bounds on its `packed_rank`. Each step of a
// bisection is then one comparison, where the parts would take up to two each.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/table/detail/sought.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// The keys that match have ranks from `low_` to `high_`.
template <class Comp, class Key>
class rank_bounds {
  using columns = plan_for<Comp, Key>;
  using rank = std::conditional_t<(columns::bits <= 32), std::uint32_t, std::uint64_t>;

public:
  FOLDSORT_DETAIL_INLINE constexpr explicit rank_bounds(const auto& probe) {
    narrow<Comp, Key, columns::bits>(probe, each_part<Key>{});
  }

  FOLDSORT_DETAIL_INLINE constexpr bool follows(const auto& /*comp*/, const Key& key) const {
    return rank_of(key) < low_ || (side_ > 0 && rank_of(key) <= high_);
  }
  FOLDSORT_DETAIL_INLINE constexpr bool precedes(const auto& /*comp*/, const Key& key) const {
    return rank_of(key) > high_ || (side_ < 0 && rank_of(key) >= low_);
  }

private:
  FOLDSORT_DETAIL_INLINE static constexpr rank rank_of(const Key& key) {
    return static_cast<rank>(detail::packed_rank(columns{}, key));
  }

  // Fixes the bits of one Part, and of all before it but the last Bits. Returns whether the next
  // part still counts.
  template <class Order, class Part, std::size_t Bits, class Form, std::size_t... Nth>
  FOLDSORT_DETAIL_INLINE constexpr bool narrow(const Form& probe, std::index_sequence<Nth...>) {
    if constexpr (has_part_forms<Form>) {
      return (
          narrow_part<Order, Part, Bits - bits_before<Part>(std::make_index_sequence<Nth>{}), Nth>(
              probe) &&
          ...);
    } else {
      using own = plan_for<Order, Part>;
      constexpr std::size_t rest = Bits - own::bits;
      low_ |= static_cast<rank>(detail::packed_rank(own{}, static_cast<Part>(probe.value)) << rest);
      high_ = low_ | static_cast<rank>((std::uint64_t{1} << rest) - 1);
      if constexpr (requires { probe.excess; })
        side_ = falling<Order, Part> ? -probe.excess : probe.excess;
      return side_ == 0;
    }
  }

  template <class Order, class Whole, std::size_t Bits, std::size_t Nth>
  FOLDSORT_DETAIL_INLINE constexpr bool narrow_part([[maybe_unused]] const auto& probe) {
    if constexpr (requires { detail::value_in<Nth>(probe.forms); }) {
      using Part = part_t<Whole, Nth>;
      const auto& form = detail::value_in<Nth>(probe.forms);
      return detail::is_there(form) && narrow<nth_order<Order, Whole, Nth>, Part, Bits>(
                                           detail::present(form), each_part<Part>{});
    } else {
      return false;
    }
  }

  template <class Whole, std::size_t... Nth>
  static consteval std::size_t bits_before(std::index_sequence<Nth...>) {
    return (0 + ... + plan_for<less_fn, part_t<Whole, Nth>>::bits);
  }

  rank low_ = 0;
  rank high_ = ~rank{0};
  int side_ = 0; // If no key can match: whether the probe is just after those ranks, or before.
};

// Whether each part that the form has is an integer that it shows.
template <class Form, class Comp, class Key, std::size_t... Nth>
consteval bool has_only_integers(std::index_sequence<Nth...>) {
  if constexpr (!has_part_forms<Form>) {
    return shows_its_value<Form, Key, Comp> && plan_for<Comp, Key>::all_numbers;
  } else {
    return ([] {
      if constexpr (requires { typename nth_form<Form, Nth>; }) {
        using Part = part_t<Key, Nth>;
        return detail::has_only_integers<nth_form<Form, Nth>, nth_order<Comp, Key, Nth>, Part>(
            each_part<Part>{});
      } else {
        return true;
      }
    }() && ...);
  }
}

template <class Form, class Comp, class Key>
concept has_rank_bounds = ordered_by_parts<Comp, Key> && plan_for<Comp, Key>::bits <= 64 &&
                          detail::has_only_integers<Form, Comp, Key>(each_part<Key>{});

} // namespace foldsort::detail
