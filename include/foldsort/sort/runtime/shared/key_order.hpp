// A comparator and a projection as the one predicate that the kernels take.
#pragma once

#include <foldsort/core/by.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/row_order.hpp>

#include <type_traits>

namespace foldsort::detail::runtime {

template <class Function>
concept stateless = std::is_empty_v<Function> && std::is_trivially_copy_constructible_v<Function> &&
                    std::is_trivially_destructible_v<Function>;

// Whether a copy of a function object behaves just as the original does. A lambda that counts its
// calls in a capture does not.
template <class Function>
inline constexpr bool copies_alike = stateless<Function> || std::is_scalar_v<Function>;
template <bool Falls, class Indices, class... Projs>
inline constexpr bool copies_alike<by_parts<Falls, Indices, Projs...>> =
    (copies_alike<Projs> && ...);

// The kernels pass their predicate by value, so that it stays in registers. A function object with
// state is never copied: all calls go to the one that the algorithm was given.
template <class Function>
using held_t = std::conditional_t<copies_alike<Function> && sizeof(Function) <= 2 * sizeof(void*),
                                  Function, Function&>;

template <class Comp, class Proj>
struct key_order {
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS held_t<Comp> comp;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS held_t<Proj> proj;
#ifdef __CUDA_ARCH__
  char : 0; // `nvcc -G` cannot pass a class that has only empty members.
#endif

  template <class A, class B>
  constexpr bool operator()(A&& a, B&& b) {
    if constexpr (is_identity<Proj> && !std::is_member_pointer_v<Comp>) {
      return static_cast<bool>(comp(static_cast<A&&>(a), static_cast<B&&>(b))); // Quicker at -O0.
    } else {
      return static_cast<bool>(detail::invoke(comp, detail::invoke(proj, static_cast<A&&>(a)),
                                              detail::invoke(proj, static_cast<B&&>(b))));
    }
  }
};

// Whether `Less` is known to order numbers of type T by value, upwards or downwards.
template <class Less, class T>
inline constexpr bool ascending_values = false;
template <class Comp, is_identity Proj, class T>
inline constexpr bool ascending_values<key_order<Comp, Proj>, T> = rising<Comp, T>;

template <class Less, class T>
inline constexpr bool descending_values = false;
template <class Comp, is_identity Proj, class T>
inline constexpr bool descending_values<key_order<Comp, Proj>, T> = falling<Comp, T>;

template <class Less, class T>
concept by_value = ascending_values<Less, T> || descending_values<Less, T>;

// Such an order cannot throw, and its ties cannot be told apart.
template <class It, class Less>
concept bare_integers =
    std::is_integral_v<std::iter_value_t<It>> && by_value<Less, std::iter_value_t<It>>;

// Whether `Less` compares a number in each element in its natural order, and so is consistent and
// runs none of the user's code.
template <class Less, class T>
inline constexpr bool compares_number = false;
template <class Comp, class Proj, class T>
  requires is_identity<Proj> || member_of<Proj, T>
inline constexpr bool compares_number<key_order<Comp, Proj>, T> = by_rank<Comp, key_t<Proj, T>>;

template <class Less, class It>
concept orders_by_number = std::is_same_v<std::iter_reference_t<It>, std::iter_value_t<It>&> &&
                           compares_number<Less, std::iter_value_t<It>>;

} // namespace foldsort::detail::runtime
