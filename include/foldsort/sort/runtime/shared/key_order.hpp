// A comparator and a projection as the one predicate that the kernels take.
#pragma once

#include <foldsort/core/by.hpp>
#include <foldsort/core/detail/composite_key.hpp>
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

// Whether Comp orders a Key as a pair or tuple of numbers. Their own `<` branches on each part.
template <class Comp, class Key>
concept tuple_of_numbers = !FOLDSORT_DETAIL_SMALL_CORE && is_tuple<Key> &&
                           ordered_by_parts<Comp, Key> && plan_for<Comp, Key>::all_numbers;

template <class Comp, class Proj>
struct key_order {
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS held_t<Comp> comp;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS held_t<Proj> proj;
#ifdef __CUDA_ARCH__
  char : 0; // `nvcc -G` cannot pass a class that has only empty members.
#endif

  template <class Element>
  using key_type = std::remove_cvref_t<std::invoke_result_t<Proj&, Element>>;

  template <class A, class B>
  constexpr bool operator()(A&& a, B&& b) {
    if constexpr (is_identity<Proj> && !std::is_member_pointer_v<Comp>) {
      return static_cast<bool>(comp(static_cast<A&&>(a), static_cast<B&&>(b))); // Quicker at -O0.
    } else {
      return static_cast<bool>(detail::invoke(comp, detail::invoke(proj, static_cast<A&&>(a)),
                                              detail::invoke(proj, static_cast<B&&>(b))));
    }
  }

  template <class A, class B>
    requires tuple_of_numbers<Comp, key_type<A>> && std::is_same_v<key_type<A>, key_type<B>>
  constexpr bool operator()(A&& a, B&& b) {
    return detail::ranks_less(plan_for<Comp, key_type<A>>{},
                              detail::invoke(proj, static_cast<A&&>(a)),
                              detail::invoke(proj, static_cast<B&&>(b)));
  }
};

// Whether `Less` compares a number in each T, or the T itself, in its natural order. It is then
// consistent, and runs none of the user's code.
template <class Less, class T>
inline constexpr bool compares_number = false;
template <class Comp, class Proj, class T>
  requires is_identity<Proj> || member_of<Proj, T>
inline constexpr bool compares_number<key_order<Comp, Proj>, T> =
    ordered_as_number<Comp, key_t<Proj, T>>;

// Integers in their natural order, or its reverse. Those that tie cannot be told apart.
template <class It, class Less>
concept bare_integers =
    std::is_integral_v<std::iter_value_t<It>> && compares_number<Less, std::iter_value_t<It>>;

// Whether floats may be sorted by their ranks. That holds under every order that is natural for the
// ranks, also `std::less`: it differs from ours only on a NaN, where its result is unspecified.
template <class Less, class T>
inline constexpr bool ranks_will_do = false;
template <class Comp, is_identity Proj, ieee_float Float>
inline constexpr bool ranks_will_do<key_order<Comp, Proj>, Float> =
    ordered_as_number<Comp, bits_t<Float>> || one_of<Comp, std::less<Float>, std::greater<Float>>;

// Whether the comparator of a `key_order` puts the greatest Key first.
template <class Less, class Key>
inline constexpr bool sorts_downwards = false;
template <class Comp, class Proj, class Key>
inline constexpr bool sorts_downwards<key_order<Comp, Proj>, Key> = falling<Comp, Key>;

// `compares_number` for the elements of It, if it yields true references to them and no proxies.
template <class Less, class It>
concept orders_by_number = std::is_same_v<std::iter_reference_t<It>, std::iter_value_t<It>&> &&
                           compares_number<Less, std::iter_value_t<It>>;

} // namespace foldsort::detail::runtime
