// A probe for a column of integers. Any number meets them by its value.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/order.hpp>

#include <type_traits>
#include <utility>

namespace foldsort::detail {

// The candidates of the built-in unary `+`. To write `+x` would also find a type's own operator.
template <class Number>
struct promotion {
  static Number of(Number);
};
template <class... Numbers>
struct promotions : promotion<Numbers>... {
  using promotion<Numbers>::of...;
};

template <class... Wider>
using usual_promotions = promotions<int, unsigned, long, unsigned long, long long,
                                    unsigned long long, float, double, long double, Wider...>;
#ifdef __SIZEOF_INT128__
using every_promotion = usual_promotions<__int128_t, __uint128_t>;
#else
using every_promotion = usual_promotions<>;
#endif

template <class T>
  requires(!number<T>)
auto promote(const T& x) -> decltype(every_promotion::of(x));
// Also for a class with several conversions, if its own `+` says which it means.
template <class T>
  requires number<T> || (std::is_class_v<T> && std::is_convertible_v<const T&, int> &&
                         !requires(const T& x) { every_promotion::of(x); })
auto promote(const T& x) -> std::remove_cvref_t<decltype(+x)>;

// The arithmetic type in which a number, an unscoped enum or the like of std::atomic has its value.
template <class T>
using promoted = decltype(detail::promote(std::declval<const T&>()));

template <class T>
concept stands_for_number = number<promoted<T>>;

template <class T>
concept stands_for_integer = integer<promoted<T>>;

// Such a probe is converted to the key: '\xe9' finds the unsigned char 0xe9, and -1 the largest
// unsigned. A wider one is not, so 300 does not find the unsigned char 44.
template <class Given, class Key>
concept no_wider = std::is_integral_v<Given> && std::is_integral_v<Key> &&
                   !std::is_same_v<Key, bool> && sizeof(Given) <= sizeof(Key);

// Any number, exactly: as the nearest integer that a key could be, and on which side of that it is.
template <class Order, class Value>
class as_number {
  using Integer = promoted<Value>;

public:
  template <no_wider<Value> Given>
  constexpr explicit as_number(const Given& given) : value(static_cast<Value>(given)) {}

  template <stands_for_number Given>
    requires(!no_wider<Given, Value>)
  constexpr explicit as_number(const Given& given) {
    const promoted<Given> x = given;
    if (less(x, least)) {
      value = least;
      excess = -1;
    } else if (is_beyond(x)) {
      value = most;
      excess = 1;
    } else {
      value = static_cast<Integer>(x);
      excess = detail::compare<less_fn>(x, value);
    }
  }

  constexpr bool follows(const auto& /*comp*/, Integer key) const {
    return key == value ? Order{}(0, excess) : Order{}(key, value);
  }
  constexpr bool precedes(const auto& /*comp*/, Integer key) const {
    return key == value ? Order{}(excess, 0) : Order{}(value, key);
  }

  Integer value = 0;
  int excess = 0; // The sign of the probe less `value`.

private:
  static constexpr auto most =
      static_cast<Integer>(~std::make_unsigned_t<Integer>{0} >> std::is_signed_v<Integer>);
  static constexpr Integer least = ~most;

  // A float may not hold the largest integer, but it holds the power of two that follows.
  template <class Number>
  static constexpr bool is_beyond(const Number& x) {
    if constexpr (integer<Number>) {
      return less(most, x);
    } else {
      return !less(x, static_cast<Number>((most >> 1U) + 1) * 2);
    }
  }
};

} // namespace foldsort::detail
