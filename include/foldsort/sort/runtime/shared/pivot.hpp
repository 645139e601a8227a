// Comparing many elements with one, in the fewest instructions.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>

#include <type_traits>

namespace foldsort::detail::runtime {

// A `key_order` that compares one number in each element, and so is consistent and cannot throw. It
// is inlined even at -Os. Each argument is an element, or the number that `pivot_at` took from one.
template <class Less>
struct number_order : Less {
  template <class T>
  FOLDSORT_DETAIL_NO_FRAME constexpr const auto& key_of(const T& element) const {
    if constexpr (std::is_scalar_v<T>) {
      return element; // NOLINT(bugprone-return-const-ref-from-parameter): it is in the range.
    } else {
      return element.*this->proj;
    }
  }
  FOLDSORT_DETAIL_NO_FRAME constexpr bool operator()(const auto& a, const auto& b) const {
    return this->comp(key_of(a), key_of(b));
  }
};

template <class Less>
inline constexpr bool is_number_order = false;
template <class Less>
inline constexpr bool is_number_order<number_order<Less>> = true;

// `is_less` as a `number_order` if it is one. For the size path, and for the speed path of small
// cores.
template <class It, class Less>
constexpr auto lean_order(Less is_less) {
  if constexpr (orders_by_number<Less, It>) {
    return number_order<Less>{is_less};
  } else {
    return is_less;
  }
}

// An element that many others are compared with, in the form that is quickest to compare.
template <class It, class Less>
FOLDSORT_DETAIL_NO_FRAME constexpr decltype(auto) pivot_at(It place, Less is_less) {
  if constexpr (is_number_order<Less>) {
    return key_t<decltype(Less::proj), value_t<It>>(is_less.key_of(*place));
  } else if constexpr (cheap_elements<It>) {
    return value_t<It>(*place);
  } else {
    return *place;
  }
}

} // namespace foldsort::detail::runtime
