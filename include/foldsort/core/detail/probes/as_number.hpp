// A probe for keys that are numbers. It meets them by its value.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/nearest.hpp>

namespace foldsort::detail {

// Whether to convert is all that the rule asks. A float is rounded to a float; and plain `char`
// meets other bytes as a byte, since its sign varies with the target.
template <class From, class To>
concept simply_converts =
    number<From> && number<To> &&
    (widens_to<From, To> || (!integer<From> && !integer<To>) ||
     (sizeof(From) + sizeof(To) == 2 && one_of<char, From, To> && !one_of<bool, From, To>));

template <class Key, class Number = Key>
struct as_number : nearest<Number> {
  using nearest<Number>::value, nearest<Number>::excess;

  as_number() = default;
  // A class with an operator of its own may mean something else than its number.
  template <class Given>
    requires number<number_t<Given>> && (!std::is_class_v<Given> || !has_operator<Key, Given>)
  constexpr as_number(const Given& given) {
    if constexpr (simply_converts<number_t<Given>, Number>) {
      value = static_cast<Number>(detail::number_in(given)); // NOLINT(bugprone-signed-char-misuse)
    } else {
      nearest<Number>::operator=(detail::nearest_to<Number>(detail::number_in(given)));
    }
  }

  constexpr bool follows(auto&& comp, const Key& key) const {
    return excess != 0 && leans_forward(comp) ? !detail::invoke(comp, value, Number(key))
                                              : detail::invoke(comp, Number(key), value);
  }
  constexpr bool precedes(auto&& comp, const Key& key) const {
    return excess != 0 && !leans_forward(comp) ? !detail::invoke(comp, Number(key), value)
                                               : detail::invoke(comp, value, Number(key));
  }

private:
  // Whether the probe goes just after `value`. The comparator says which way numbers run.
  constexpr bool leans_forward(auto& comp) const {
    return (excess > 0) != static_cast<bool>(detail::invoke(comp, Number{1}, Number{0}));
  }
};

} // namespace foldsort::detail
