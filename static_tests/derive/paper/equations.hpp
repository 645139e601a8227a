// Equations 4 and 5, which several sections instantiate.
#pragma once

#include "static_tests/derive/paper/notation.hpp"

namespace paper {

template <class C, ties Rule>
constexpr bool equation_4(tagged x, const tree_of<C>& t) {
  return laws::inserts_into<C>(x, t, Rule);
}

template <class C, ties Rule>
constexpr bool equation_5(tagged x, const list& xs) {
  return equation_4<C, Rule>(x, derive::detail::build_right_to_left<C>::apply(xs, by_key));
}

// Equation 4 for the insert that puts an element after its equals.
template <class C>
constexpr bool late_equation_4(tagged x, const tree_of<C>& t) {
  return to_list<C>(ist<C>(x, t)) == late_insert(x, to_list<C>(t));
}

} // namespace paper
