// The default order and its mirror.
#pragma once

#include <foldsort/core/detail/comparable.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/sort_key_order.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/detail/text_order.hpp>
#include <foldsort/core/sort_key.hpp> // IWYU pragma: export

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort {
namespace detail {

// One overload for each rule, since Clang's evaluator would charge for each `if constexpr` of a
// chain.
struct less_fn {
  using is_transparent = void;

  template <class A, class B>
    requires has_less<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return static_cast<bool>(a < b); // If this `<` is not constexpr, specialise foldsort::sort_key.
  }

  template <class A, class B>
    requires comparable_by_sort_keys<less_fn, A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::sort_keys_less<less_fn>(a, b);
  }

  // A view's own `<` would read a null string, or past the end of a full array.
  template <class A, class B>
    requires(texts<A, B> && !c_strings<A, B>)
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::text_less<false>(a, b);
  }

  template <class A, class B>
    requires c_strings<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::c_string_less<c_character<A>>(a, length_limit<A>, b, length_limit<B>);
  }

#ifndef __NVCC__ // It would drop the memcmp in `compare` from a kernel.
  template <standard_string String>
  constexpr bool operator()(const String& a, const String& b) const {
    return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
               ? detail::letters_less<false>(a.data(), a.size(), b.data(), b.size())
               : a.compare(b) < 0;
  }
#endif

  // The conversions that `<` would make, spelt out so that they raise no warning.
  template <class A, class B>
    requires numbers<A, B> && (!mixed_signs<A, B>) && (!floats<A, B>)
  constexpr bool operator()(const A& a, const B& b) const {
    return static_cast<std::common_type_t<A, B>>(a) < static_cast<std::common_type_t<A, B>>(b);
  }

  // By value: the built-in `<` would convert -1 to a huge unsigned number.
  template <class A, class B>
    requires mixed_signs<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    using Unsigned = std::common_type_t<A, B>;
    if constexpr (signed_integer<A>) {
      return a < A{} || static_cast<Unsigned>(a) < static_cast<Unsigned>(b);
    } else {
      return b > B{} && static_cast<Unsigned>(a) < static_cast<Unsigned>(b);
    }
  }

  template <class A, class B>
    requires floats<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return (*this)(static_cast<std::common_type_t<A, B>>(a),
                   static_cast<std::common_type_t<A, B>>(b));
  }

  // NaNs are set aside first, because GCC 11 will not evaluate `<` on one.
  FOLDSORT_DETAIL_BEGIN_NAN_TESTS
  template <class A, class B>
    requires floats<A, B> && std::is_same_v<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ? a == a && (b != b || a < b)
                                                   : detail::float_less_at_run_time(a, b);
  }
  FOLDSORT_DETAIL_END_NAN_TESTS

  template <class A, class B>
    requires special_tuples<A, B> && parts_have_less<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return from_part<0>(a, b);
  }

  template <class A, class B>
    requires special_arrays<A, B> &&
             std::is_invocable_v<less_fn, decltype(std::declval<const A&>()[0]),
                                 decltype(std::declval<const B&>()[0])>
  constexpr bool operator()(const A& a, const B& b) const {
    for (std::size_t i = 0; i != element_count<A>; ++i) {
      if ((*this)(a[i], b[i])) return true;
      if ((*this)(b[i], a[i])) return false;
    }
    return false;
  }

private:
  template <std::size_t Nth, class A, class B>
  constexpr bool from_part(const A& a, const B& b) const {
    using std::get;
    if constexpr (Nth + 1 == part_count<A>) {
      return (*this)(get<Nth>(a), get<Nth>(b));
    } else {
      return (*this)(get<Nth>(a), get<Nth>(b)) ||
             (!(*this)(get<Nth>(b), get<Nth>(a)) && from_part<Nth + 1>(a, b));
    }
  }
};

template <class Order>
struct mirrored {
  using is_transparent = void;

  template <class A, class B>
    requires std::is_invocable_v<Order, const B&, const A&>
  constexpr bool operator()(const A& a, const B& b) const {
    return Order{}(b, a);
  }
};

using greater_fn = mirrored<less_fn>;

} // namespace detail

/// The default order: `a < b`, with these exceptions. A type that has a `sort_key` is ordered as
/// that. C strings compare as text, by unsigned byte and with null first. Other C arrays compare by
/// their elements. All NaNs tie, and come last. The exceptions also hold inside a `std::pair`,
/// `tuple` or `array`.
inline constexpr detail::less_fn less{};

/// The default order, reversed: `greater(a, b)` is `foldsort::less(b, a)`.
inline constexpr detail::greater_fn greater{};

} // namespace foldsort
