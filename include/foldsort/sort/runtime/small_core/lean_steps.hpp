// How the kernels for small cores move on and compare, in the fewest instructions.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>

#include <type_traits>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::runtime {

// Moves an iterator on, in a way that hides its course from the optimiser. GCC would otherwise keep
// a second pointer in step with it, or turn a loop into a memmove that a small C library does byte
// by byte.
template <int Step, class It>
FOLDSORT_DETAIL_NO_FRAME constexpr It& advance(It& it) {
  it += Step;
#if defined(__GNUC__) && !defined(FOLDSORT_PORTABLE)
  if constexpr (std::is_pointer_v<It>)
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) __asm__("" : "+r"(it));
#endif
  return it;
}

// `swap_elements` for an inner loop. At -Os a call would take as long as the swap.
template <class It>
FOLDSORT_DETAIL_NO_FRAME constexpr void swap_in_line(It a, It b) {
  if constexpr (cheap_elements<It>) {
    const value_t<It> held(*a);
    *a = *b, *b = held;
  } else {
    runtime::swap_elements(a, b);
  }
}

// A `key_order` on a number, which is never called out of line, even at -Os.
template <class Less>
struct number_order : Less {
  template <class T>
  FOLDSORT_DETAIL_NO_FRAME constexpr const auto& key_of(const T& element) const {
    if constexpr (is_identity<decltype(Less::proj)>) {
      return element; // NOLINT(bugprone-return-const-ref-from-parameter): it is in the range.
    } else {
      return element.*this->proj;
    }
  }
  template <class T>
  FOLDSORT_DETAIL_NO_FRAME constexpr bool operator()(const T& a, const T& b) const {
    return this->comp(key_of(a), key_of(b));
  }
};

template <class Less>
inline constexpr bool is_number_order = false;
template <class Less>
inline constexpr bool is_number_order<number_order<Less>> = true;

// The form of `less` that the lean kernels are given.
template <class It, class Less>
constexpr auto lean_order(Less less) {
  if constexpr (orders_by_number<Less, It>) {
    return number_order<Less>{less};
  } else {
    return less;
  }
}

// An element that many others are compared with, in the form that is quickest to compare.
template <class It, class Less>
class pivot {
public:
  constexpr pivot(It place, Less /*less*/) : place_(place) {}
  FOLDSORT_DETAIL_NO_FRAME constexpr bool is_after(auto&& element, Less& less) const {
    return less(element, *place_);
  }
  FOLDSORT_DETAIL_NO_FRAME constexpr bool is_before(auto&& element, Less& less) const {
    return less(*place_, element);
  }

private:
  It place_;
};

template <cheap_elements It, class Less>
  requires(!is_number_order<Less>)
class pivot<It, Less> {
public:
  constexpr pivot(It place, Less /*less*/) : copy_(*place) {}
  FOLDSORT_DETAIL_NO_FRAME constexpr bool is_after(value_t<It>& element, Less& less) {
    return less(element, copy_);
  }
  FOLDSORT_DETAIL_NO_FRAME constexpr bool is_before(value_t<It>& element, Less& less) {
    return less(copy_, element);
  }

private:
  value_t<It> copy_;
};

template <class It, class Less>
  requires is_number_order<Less>
class pivot<It, Less> {
public:
  constexpr pivot(It place, Less less) : key_(less.key_of(*place)) {}
  FOLDSORT_DETAIL_NO_FRAME constexpr bool is_after(const auto& element, Less& less) const {
    return less.comp(less.key_of(element), key_);
  }
  FOLDSORT_DETAIL_NO_FRAME constexpr bool is_before(const auto& element, Less& less) const {
    return less.comp(key_, less.key_of(element));
  }

private:
  key_t<decltype(Less::proj), value_t<It>> key_;
};

} // namespace foldsort::detail::runtime

FOLDSORT_DETAIL_END_OWN_NAMES
