// A probe for keys that are numbers. It meets them by its value.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/nearest.hpp>

namespace foldsort::detail {

template <class Key, class Number = Key>
struct as_number : nearest<Number> {
  using nearest<Number>::value, nearest<Number>::excess, nearest<Number>::is_exact;

  as_number() = default;
  // A class with an operator of its own may mean something else than its number.
  template <class Given>
    requires number<number_t<Given>> && (!std::is_class_v<Given> || !has_operator<Key, Given>)
  constexpr as_number(const Given& given)
      : nearest<Number>(detail::nearest_number<Number>(detail::number_in(given))) {}

  constexpr bool follows(auto&& comp, const Number& key) const {
    return !is_exact() && leans_forward(comp) ? !detail::invoke(comp, value, key)
                                              : detail::invoke(comp, key, value);
  }
  constexpr bool precedes(auto&& comp, const Number& key) const {
    return !is_exact() && !leans_forward(comp) ? !detail::invoke(comp, key, value)
                                               : detail::invoke(comp, value, key);
  }

private:
  // Whether the probe goes just after `value`. A neighbour shows which way numbers run there.
  constexpr bool leans_forward(auto& comp) const {
    const Number other = detail::neighbour_of(value);
    const bool falls = less(value, other) ? detail::invoke(comp, other, value)
                                          : detail::invoke(comp, value, other);
    return (excess > 0) != falls;
  }
};

} // namespace foldsort::detail
