// A comparator and a projection as the one predicate that the kernels take.
#pragma once

#include <foldsort/core/invoke.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/core/order.hpp>

#include <type_traits>

namespace foldsort::detail::runtime {

template <class Function>
concept stateless = std::is_empty_v<Function> && std::is_trivially_copy_constructible_v<Function> &&
                    std::is_trivially_destructible_v<Function>;

// The kernels pass their predicate by value, so that it stays in registers. A function object with
// state is never copied: all calls go to the one that the algorithm was given.
template <class Function>
using held_t =
    std::conditional_t<stateless<Function> || std::is_scalar_v<Function>, Function, Function&>;

template <class Comp, class Proj>
struct key_order {
  [[no_unique_address]] held_t<Comp> comp;
  [[no_unique_address]] held_t<Proj> proj;

  template <class A, class B>
  constexpr bool operator()(A&& a, B&& b) {
    if constexpr (std::is_same_v<Proj, identity> && !std::is_member_pointer_v<Comp>) {
      return static_cast<bool>(comp(static_cast<A&&>(a), static_cast<B&&>(b))); // Quicker at -O0.
    } else {
      return static_cast<bool>(detail::invoke(comp, detail::invoke(proj, static_cast<A&&>(a)),
                                              detail::invoke(proj, static_cast<B&&>(b))));
    }
  }
};

template <class T, class... Candidates>
concept one_of = (std::is_same_v<T, Candidates> || ...);

// Whether `Less` is known to order numbers of type T by value, upwards or downwards.
template <class Less, class T>
concept ascending_values =
    one_of<Less, key_order<less_fn, identity>, key_order<std::less<>, identity>,
           key_order<std::less<T>, identity>, key_order<std::ranges::less, identity>>;
template <class Less, class T>
concept descending_values =
    one_of<Less, key_order<greater_fn, identity>, key_order<std::greater<>, identity>,
           key_order<std::greater<T>, identity>, key_order<std::ranges::greater, identity>>;
template <class Less, class T>
concept by_value = ascending_values<Less, T> || descending_values<Less, T>;

} // namespace foldsort::detail::runtime
