// The door between the user's arguments and the paper's equations. Inside, the sequence is a
// `list`, the predicate is an empty object, and nothing is evaluated: the result is its type.
#pragma once

#include <foldsort/types/detail/constant.hpp>
#include <foldsort/types/paper/list.hpp>

#include <boost/hana/at.hpp>
#include <boost/hana/bool.hpp>
#include <boost/hana/concept/sequence.hpp>
#include <boost/hana/core/make.hpp>
#include <boost/hana/core/tag_of.hpp>
#include <boost/hana/less.hpp>
#include <boost/hana/unpack.hpp>

#include <type_traits>
#include <utility>

namespace foldsort::types::detail {

// The predicate as an empty object that answers with hana::bool_c.
template <class Less>
struct order {
  template <class X, class Y>
  constexpr auto operator()(X, Y) const {
    using verdict = verdict_t<Less, const X&, const Y&>;
    static_assert(!std::is_same_v<verdict, unknown>,
                  "types: the predicate's answer must be known at compile time; it must take any "
                  "two elements and return an IntegralConstant, such as hana::bool_c");
    return hana::bool_c<std::is_same_v<verdict, std::true_type>>;
  }
};

template <class Xs>
using list_of = decltype(hana::unpack(std::declval<const Xs&>(), hana::make<list_tag>));

template <class List>
inline constexpr bool holds_no_state = false;

template <class... Xs>
inline constexpr bool holds_no_state<list<Xs...>> = all_true<stateless<Xs>...>{};

template <class Xs>
concept stateless_sequence = hana::Sequence<Xs>::value && holds_no_state<list_of<Xs>>;

// A first try, so that the usual mistake is reported at the call and not deep in a recursion.
template <class Less, class List>
inline constexpr bool answers_for_first_two = true;

template <class Less, class X, class Y, class... Rest>
inline constexpr bool answers_for_first_two<Less, list<X, Y, Rest...>> =
    !std::is_same_v<verdict_t<Less, const X&, const Y&>, unknown>;

// Makes `f(xs, predicate)`, with the predicate optional, out of `Equation(list, less)`.
template <class Equation>
struct on_sequence {
  constexpr explicit on_sequence(Equation) {}

  /// Applies this function of the paper to `xs`, a Hana Sequence of types or constants. The
  /// predicate, by default `hana::less`, must return an IntegralConstant.
  template <class Xs, class Less = hana::less_t>
  [[nodiscard]] constexpr auto operator()(const Xs& xs, const Less& = {}) const {
    if constexpr (!stateless_sequence<Xs>) {
      static_assert(stateless_sequence<Xs>,
                    "types: the derived sorts take a Hana Sequence of types or constants; "
                    "types::sort carries run-time members");
      return xs;
    } else if constexpr (!answers_for_first_two<Less, list_of<Xs>>) {
      static_cast<void>(order<Less>{}(hana::at_c<0>(xs), hana::at_c<1>(xs))); // Says why.
      return xs;
    } else {
      using result = decltype(Equation{}(list_of<Xs>{}, order<Less>{}));
      // A list goes back as the kind of Sequence that came in; a tree goes as it is.
      if constexpr (hana::Sequence<result>::value) {
        return hana::unpack(result{}, hana::make<hana::tag_of_t<Xs>>);
      } else {
        return result{};
      }
    }
  }
};

} // namespace foldsort::types::detail
