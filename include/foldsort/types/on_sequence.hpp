// The door between the user's arguments and the paper's equations. Inside, the list is a
// basic_tuple, the predicate is an empty object, and nothing is evaluated: the result is its type.
#pragma once

#include <foldsort/types/constant.hpp>
#include <foldsort/types/lists.hpp>
#include <foldsort/types/stateless.hpp>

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
    using verdict = typename predicate_verdict<Less, const X&, const Y&>::type;
    static_assert(!std::is_same_v<verdict, unknown>,
                  "types: the predicate's answer must be known at compile time; it must take any "
                  "two elements and return an IntegralConstant, such as hana::bool_c");
    return hana::bool_c<std::is_same_v<verdict, std::true_type>>;
  }
};

template <class Xs>
using list_of = decltype(hana::unpack(std::declval<const Xs&>(), list));

template <class Xs>
concept stateless_sequence = hana::Sequence<Xs>::value && stateless<list_of<Xs>>;

// A list goes back as the kind of Sequence that came in; a tree goes as it is.
template <class Tag, class Result>
constexpr auto hand_back(std::type_identity<Result>) {
  if constexpr (hana::Sequence<Result>::value) {
    return hana::unpack(Result{}, hana::make<Tag>);
  } else {
    return Result{};
  }
}

// Stops with an error, early and once, if the predicate cannot even compare two given elements.
template <class Less, class Xs>
constexpr bool answers_for_first_two() {
  if constexpr (length<Xs> < 2) {
    return true;
  } else {
    return answers_in_a_type<Less, decltype(head(std::declval<const Xs&>())),
                             decltype(hana::at_c<1>(std::declval<const Xs&>()))>;
  }
}

// Makes `f(xs, predicate)`, with the predicate optional, out of `Equation(list, less)`.
template <class Equation>
struct on_sequence {
  constexpr explicit on_sequence(Equation) {}

  template <class Xs, class Less = hana::less_t>
  [[nodiscard]] constexpr auto operator()(const Xs& xs, const Less& = {}) const {
    if constexpr (!stateless_sequence<Xs>) {
      static_assert(stateless_sequence<Xs>,
                    "types: the derived sorts take a Hana Sequence of types "
                    "or constants; types::sort carries run-time members");
      return xs;
    } else if constexpr (!detail::answers_for_first_two<Less, list_of<Xs>>()) {
      static_assert(sizeof(Xs) == 0,
                    "types: the predicate's answer must be known at compile time; it must take any "
                    "two elements and return an IntegralConstant, such as hana::bool_c");
      return xs;
    } else {
      using result = decltype(Equation{}(list_of<Xs>{}, order<Less>{}));
      return detail::hand_back<hana::tag_of_t<Xs>>(std::type_identity<result>{});
    }
  }
};

} // namespace foldsort::types::detail
